// What the checker finds wrong with an answer or an instance, in words.

const PARTS = {
  InAnswer: "The answer",
  InExtension: "The plan",
  InCertificate: "The proof that there is no plan",
  InMinimality: "The claim that the plan is the least",
  InLowerBound: "The claim that no plan is below a bound",
  InMaximality: "The claim that the plan is the best",
  InUpperBound: "The claim that no plan is worth more than a bound",
  InClosest: "The closest plan",
  InClosestExtension: "The closest plan",
  InClosestMinimality: "The claim that no plan comes closer",
  InClosestLowerBound: "The claim that no plan has less envy than a bound",
};

// The generated checker holds a key that may be missing as null, or as a list of one.
function brokenRuleInWords([rule, x, who, what], { agents, items, funds }) {
  const agent = (number) => named(agents[number]), item = (number) => named(items[number]);
  const isPayment = (number) => funds.has(items[number]);
  const about = (number) => (isPayment(number) ? "what may be paid" : item(number));
  const sentences = {
    Supply: () =>
      (isPayment(x) ? "has people pay more than they may" : `gives out more of ${item(x)} than there is`),
    Funds: () => `gives out less of ${item(x)} than is paid in`,
    HandOut: () =>
      (isPayment(x) ? "has people pay less than they must" : `does not hand out all of ${item(x)}`),
    Budget: () => "adds more goods than the budget allows",
    Spend: () => "costs more than may be spent",
    Limit: () => {
      const on = what ? ` on ${about(what[0])}` : "";
      return `breaks a limit${on} for ${who ? agent(who[0]) : "several people together"}`;
    },
    Needs: () => `leaves ${agent(x)} with less than they need`,
    TotalValue: () => "has a lower total value than is asked for",
  };
  return sentences[rule]();
}

function faultInWords(part, [fault, x, y], question) {
  const { agents, items } = question;
  const agent = (number) => named(agents[number]), item = (number) => named(items[number]);
  const sentences = {
    StatusUnknown: () => "claims nothing: its status is “unknown”",
    NeedsFormat: () => `uses format ${x}, but says that it is in an earlier one`,
    TwoClaims: () => "stands beside a claim that the plan cannot be bettered",
    Missing: () => "is demanded, but missing",
    WrongMeasure: () => "must state a cost if the question has costs, and otherwise a size",
    NotWholeSteps: () => "states an amount with more decimal places than the question has",
    WrongAmount: () => "states an amount that does not fit the plan",
    NotPositive: () => "states a tolerance that is not above 0",
    NotAGood: () => `gives out ${item(x)}, which the pool does not have`,
    NegativeCount: () => `gives ${agent(x)} a negative amount of ${item(y)}`,
    Breaks: () => brokenRuleInWords(x, question),
    StillEnvious: () => `leaves ${agent(x)} envious of ${agent(y)}`,
    DoesNotHold: () => "does not hold for this question",
    StepFails: () => `fails at step ${x}`,
    NumberTooLong: () => `derives too long a number at step ${x}`,
    TooManyCoefficients: () => `keeps too many coefficients at step ${x}`,
    TooMuchWork: () => `asks for too much work by step ${x}`,
    Unfinished: () => "ends before its proof is complete",
  };
  return `${PARTS[part]} ${sentences[fault]()}.`;
}

function flawInWords([flaw, x]) {
  const sentences = {
    BadAgentCount: () => "there must be 1 to 20,000 agents",
    TooManyVariables: () => "agents times pool entries is above 20,000,000",
    UsesFormat: () => `it uses format ${x}, but says that it is in an earlier one`,
    BadPool: () => "a supply is negative",
    BadBudget: () => "the budget is negative",
    BadLimit: () => `limit ${x} repeats a name, or has not exactly one bound of 0 or more`,
    BadHandOut: () => "hand_out repeats a name, or has one with no finite supply",
    BadCosts: () => "a cost is negative",
    BadSpend: () => "spend is negative",
    BadEntitlements: () => "an entitlement is not above 0",
    BadTolerance: () => "the tolerance is negative",
    BadFunds: () => "funds must lead from one finite entry of the pool to another, which funds nothing",
    BadMoney: () => "money must be in the pool, and have a unit above 0",
  };
  return sentences[flaw]();
}
