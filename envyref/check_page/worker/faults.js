// What the checker finds wrong with an answer or an instance, in words.

const PARTS = {
  InAnswer: "The answer",
  InExtension: "The plan",
  InCertificate: "The proof that there is no fair plan",
  InMinimality: "The claim that the plan is the least",
  InLowerBound: "The claim that no plan is below a bound",
  InClosest: "The closest plan",
  InClosestExtension: "The closest plan",
  InClosestMinimality: "The claim that no plan comes closer",
  InClosestLowerBound: "The claim that no plan has less envy than a bound",
};

function faultInWords(part, [fault, x, y], { agents, items }) {
  const agent = (number) => named(agents[number]), item = (number) => named(items[number]);
  const sentences = {
    StatusUnknown: () => "claims nothing: its status is “unknown”",
    NeedsFormat2: () => "says that it is in format 1, but uses format 2",
    TwoClaimsOfLeast: () => "stands beside a claim that the plan is the least",
    NoMinimality: () => "is demanded, but missing",
    WrongMeasure: () => "must state a cost if the question has costs, and otherwise a size",
    NotWholeSteps: () => "states an amount with more decimal places than the question has",
    WrongAmount: () => "states an amount that does not fit the plan",
    NotPositive: () => "states a tolerance that is not above 0",
    NotAGood: () => `gives out ${item(x)}, which the pool does not have`,
    NegativeCount: () => `gives ${agent(x)} a negative amount of ${item(y)}`,
    SupplyExceeded: () => `gives out more of ${item(x)} than there is`,
    BudgetExceeded: () => "adds more goods than the budget allows",
    LimitBroken: () => `gives ${agent(x)} more than a limit allows`,
    NotHandedOut: () => `does not hand out all of ${item(x)}`,
    SpendExceeded: () => "costs more than may be spent",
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

function flawInWords([flaw, x, y], { agents, items }) {
  const sentences = {
    BadAgentCount: () => "there must be 1 to 20,000 agents",
    TooManyVariables: () => "agents times pool entries is above 20,000,000",
    NotFormat1: () => "it says that it is in format 1, but uses format 2",
    BadValue: () => `the value of ${named(items[y])} to ${named(agents[x])} is negative`,
    BadPool: () => "a supply is negative",
    BadBudget: () => "the budget is negative",
    BadLimit: () => `limit ${x} repeats a name, or has not exactly one bound of 0 or more`,
    BadHandOut: () => "hand_out repeats a name, or has one with no finite supply",
    BadCosts: () => "a cost is negative",
    BadSpend: () => "spend is negative",
    BadEntitlements: () => "an entitlement is not above 0",
    BadTolerance: () => "the tolerance is negative",
    BadMoney: () => "money must be in the pool, and have a unit above 0",
  };
  return sentences[flaw]();
}
