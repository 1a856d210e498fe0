"""Writes a group of recursive functions as one loop, with a stack of its own on the heap.

A tail call sets the parameters and goes round again. Any other recursive call first pushes a
frame: what is still to do, and the variables that this needs. Once a result is reached, frames are
popped and resumed, until none is left or one makes another call.
"""

from translate.data import Layout
from translate.lowering import Writer
from translate.terms import Call, Let, Program, Term, Var, bound, calls, free, fresh, within


class LoopWriter(Writer):
    def __init__(self, program: Program, layout: Layout, group: list[str]) -> None:
        """The first of the group is the function that is written."""
        super().__init__(program, layout)
        self._group = group
        self._entry, self._result, self._frame = fresh("entry"), fresh("result"), fresh("frame")
        bodies = [program[name].body for name in group]
        lets = [part for body in bodies for part in within(body) if isinstance(part, Let)]
        self._pauses = list(dict.fromkeys(let for let in lets if self.interrupts(let.value)))
        # A variable that keeps its value throughout need not be saved in a frame.
        self._changing = {name for body in bodies for name in bound(body)}
        for call in filter(self.interrupts, (call for body in bodies for call in calls(body))):
            self._changing.update(self._changes(call))

    def interrupts(self, term: Term) -> bool:
        return isinstance(term, Call) and term.name in self._group

    def write(self) -> None:
        if self._pauses:
            self.assign("stack", "[]")
        self._enter(self._group[0])
        with self.block(self.language.loop):
            entry = self.local(self._entry) if len(self._group) > 1 else ""
            for index in self.alternatives(self._tests(entry, len(self._group))):
                body = self.program[self._group[index]].body
                self.statements(body, lambda end: self._finish(end, "continue"))
            if self._pauses:
                with self.block(self.language.loop):
                    self._resume()

    def _resume(self) -> None:
        stack, result = self.local("stack"), self.local(self._result)
        with self.block(self.language.when.format(self.language.is_empty.format(stack))):
            self.say(f"return {result}")
        self.assign(self._frame, f"{stack}.pop()")
        frame = self.local(self._frame)
        for index in self.alternatives(self._tests(f"{frame}[0]", len(self._pauses))):
            pause = self._pauses[index]
            for place, name in enumerate(self._saved(pause), start=1):
                self.assign(name, f"{frame}[{place}]")
            self.assign(pause.name, result)
            self.statements(pause.body, lambda end: self._finish(end, "break"))

    def _finish(self, term: Term, jump: str) -> None:
        if isinstance(term, Let):
            frame = [str(self._pauses.index(term)), *map(self.local, self._saved(term))]
            packed = self.language.tuple.format(", ".join(frame))
            self.say(self.language.push.format(self.local("stack"), packed))
            term = term.value
        if isinstance(term, Call) and self.interrupts(term):
            self._pass_arguments(term)
            self._enter(term.name)
            self.say(jump)
        elif self._pauses:
            self.assign(self._result, self.expression(term))
        else:
            self.say(f"return {self.expression(term)}")

    def _pass_arguments(self, call: Call) -> None:
        """No parameter changes before every argument that reads it has been computed."""
        changes = self._changes(call)
        values = {param: self.expression(arg) for param, arg in changes.items()}
        params = list(changes)
        for index, param in enumerate(params):
            if set(params[:index]) & set(free(changes[param])):
                held = fresh("next")
                self.assign(held, values[param])
                values[param] = self.local(held)
        for param, value in values.items():
            self.assign(param, value)

    def _enter(self, name: str) -> None:
        if len(self._group) > 1:
            self.assign(self._entry, str(self._group.index(name)))

    def _changes(self, call: Call) -> dict[str, Term]:
        pairs = zip(self.program[call.name].params, call.args, strict=True)
        return {param: arg for param, arg in pairs if arg != Var(param)}

    def _saved(self, pause: Let) -> list[str]:
        return [name for name in free(pause.body) if name != pause.name and name in self._changing]

    def _tests(self, value: str, count: int) -> list[str]:
        return [self.language.same.format(value, index) for index in range(count)]
