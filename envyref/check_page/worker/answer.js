// From an answer file to `written_answer`. Only shapes and names are judged here.

const LONGEST_IN_ANSWER = 200000;

function readAnswer(node, { agent, item }) {
  const { decimal, integer } = numbers(LONGEST_IN_ANSWER);
  const twoAgents = pairOf(agent), twoIntegers = pairOf(integer);
  const rows = listOf((pair) => Proved.Pair(...twoIntegers(pair)));

  const record = (read) => (node) => {
    const fields = new Fields(node);
    return fields.done(read(fields));
  };

  const table = (node) => linked(eachMember(node, (name, line) => {
    const a = agent(name);
    return eachMember(line, (good, n) => Proved.Pair(Proved.Pair(a, item(good)), integer(n)));
  }).flat());

  const step = record((step) => {
    switch (step.required("rule", string)) {
      case "derive":
        return Proved.Derive(
          step.required("rows", rows),
          step.otherwise("lower", table, Proved.Nil),
          step.otherwise("upper", table, Proved.Nil),
        );
      case "split": return Proved.Split(step.required("form", table), step.required("at", integer));
      case "close": return Proved.Close(step.required("rows", rows));
      case "envy": {
        const [a, b] = step.required("agents", twoAgents);
        if (step.has("cap")) return Proved.EnvyCap(a, b, step.required("cap", integer));
        if (step.has("relief")) return Proved.EnvyRelief(a, b, step.required("relief", integer));
        if (step.has("without")) return Proved.EnvyWithout(a, b, step.required("without", item));
        if (step.has("without_own")) return Proved.EnvyWithoutOwn(a, b, step.required("without_own", item));
        return Proved.Envy(a, b);
      }
      case "supply": return Proved.Supply(step.required("good", item));
      case "hand-out": return Proved.HandOut(step.required("good", item));
      case "funds": return Proved.Funds(step.required("good", item));
      case "limit":
        return Proved.Limit(
          step.required("limit", integer),
          step.optional("agent", agent),
          step.optional("item", item),
        );
      case "needs": return Proved.Needs(step.required("agent", agent));
      case "total-value": return Proved.TotalValue;
      case "budget": return Proved.Budget;
      case "spend": return Proved.Spend;
      default: throw new Misshapen("no such rule");
    }
  });

  const steps = (node) =>
    linked(elements(node).map((element, at) => under(() => `step ${at}`, step, element)));

  const certificate = record((fields) => {
    const stated = (...keys) => keys.map((key) => fields.required(key, integer));
    switch (fields.required("kind", string)) {
      case "indifferent-agent":
        return Proved.IndifferentAgent(...fields.required("agents", twoAgents), ...stated("gap"));
      case "gcd-range":
        return Proved.GcdRange(...fields.required("agents", twoAgents), ...stated("gcd", "low", "high"));
      case "negative-cycle":
        return Proved.NegativeCycle(
          fields.required("agents", listOf(agent)),
          fields.required("weights", listOf(integer)),
        );
      case "branch-proof": return Proved.BranchProof(fields.required("steps", steps));
      default: throw new Misshapen("no such kind");
    }
  });

  const bound = record((fields) => Proved.Build_written_bound(
    fields.optional("size", integer),
    fields.optional("cost", decimal),
    fields.required("steps", steps),
  ));

  const valueBound = record((fields) =>
    Proved.Pair(fields.required("total_value", decimal), fields.required("steps", steps)));

  const toleranceBound = record((fields) =>
    Proved.Pair(fields.required("tolerance", decimal), fields.required("certificate", certificate)));

  const closest = record((plan) => Proved.Build_written_closest(
    plan.required("extension", table),
    plan.required("tolerance", decimal),
    plan.optional("minimality", toleranceBound),
    plan.optional("lower_bound", toleranceBound),
  ));

  function claim(file) {
    switch (file.required("status", string)) {
      case "feasible":
        return Proved.SaysFeasible(
          file.required("extension", table),
          file.optional("minimality", bound),
          file.optional("lower_bound", bound),
          file.optional("maximality", valueBound),
          file.optional("upper_bound", valueBound),
        );
      case "infeasible":
        return Proved.SaysInfeasible(
          file.required("certificate", certificate),
          file.optional("closest", closest),
        );
      case "unknown":
        file.optional("reason", string);
        return Proved.SaysUnknown;
      default: throw new Misshapen("no such status");
    }
  }

  return record((file) => Proved.Build_written_answer(file.statedFormat("answer"), claim(file)))(node);
}
