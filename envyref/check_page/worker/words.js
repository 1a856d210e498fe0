// Names, exact amounts and the checker's findings, as text.

// The two joiners belong to the spelling of ordinary names.
const UNSEEN = /(?![\u200c\u200d])[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

function quoted(name) {
  return `“${named(name, true)}”`;
}

// What cannot be seen is spelled out, and no name's direction of writing spills over.
function named(name, bare = false) {
  if (!bare && (name === "" || name !== name.trim())) return quoted(name);
  const spell = (sign) => `\\u{${sign.codePointAt(0).toString(16)}}`;
  const visible = name.replace(UNSEEN, spell);
  return RIGHT_TO_LEFT.test(visible) ? `\u2068${visible}\u2069` : visible;
}

const whole = (n) => ({ digits: BigInt(n), exponent: 0 });
const times = (x, y) => ({ digits: x.digits * y.digits, exponent: x.exponent + y.exponent });

function plus(x, y) {
  const exponent = Math.min(x.exponent, y.exponent);
  const digitsOf = (z) => z.digits * 10n ** BigInt(z.exponent - exponent);
  return { digits: digitsOf(x) + digitsOf(y), exponent };
}

const total = (amounts) => amounts.reduce(plus, whole(0));

// In full, with at least so many decimal places.
function figure({ digits, exponent }, places = 0) {
  const magnitude = (digits < 0n ? -digits : digits) * 10n ** BigInt(Math.max(exponent, 0));
  const text = magnitude.toString().padStart(1 - exponent, "0");
  const point = text.length + Math.min(exponent, 0);
  let end = text.length;
  while (end > point && text[end - 1] === "0") end--;
  const first = ((point - 1) % 3) + 1;
  const integer = text.slice(0, first) + text.slice(first, point).replace(/.../g, ",$&");
  const fraction = text.slice(point, end).padEnd(places, "0");
  return (digits < 0n ? "−" : "") + integer + (fraction && `.${fraction}`);
}

const written = (node) => figure(exact(node));

function counted(amount, noun) {
  return `${figure(amount)} ${noun}${figure(amount) === "1" ? "" : "s"}`;
}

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
