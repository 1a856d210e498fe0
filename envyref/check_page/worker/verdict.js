// Has the generated checker judge two JSON trees.

function readBudget(text) {
  try {
    const budget = numbers(LONGEST_IN_INSTANCE).integer(text);
    if (budget >= 0n) return budget;
  } catch (error) {
    if (!(error instanceof Misshapen)) throw error;
  }
  throw new Unreadable(`the budget must be a whole number, 0 or more, and not ${quoted(text)}`);
}

// `objection` is null only if Coq's `verify` accepts. May throw `Unreadable`.
function judge(instance, answer, budget, requireMinimal, requireBest = false) {
  let question, written, misshapen = null;
  try {
    question = readInstance(instance);
  } catch (error) {
    throw error instanceof Misshapen ? new Unreadable(`the instance is bad: ${error.message}`) : error;
  }
  try {
    written = readAnswer(answer, question);
  } catch (error) {
    if (!(error instanceof Misshapen)) throw error;
    misshapen = `The answer is malformed: ${error.message}.`;
    // The instance is still to be judged.
    written = Proved.Build_written_answer(Proved.None_, Proved.SaysUnknown);
  }
  const option = budget === null ? Proved.None_ : Proved.Some(budget);
  const [verdict, ...details] = Proved.verify(question.written, option, requireMinimal, requireBest, written);
  if (verdict === "Accepted") return { objection: null, wellShaped: true };
  if (verdict === "BadInstance") {
    throw new Unreadable(`the instance is bad: ${flawInWords(...details)}`);
  }
  return { objection: misshapen ?? faultInWords(...details, question), wellShaped: !misshapen };
}
