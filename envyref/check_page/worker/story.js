// The question and the plan, from the same two trees that the checker's input was read from.

// From so many copies on, a good that is worth 1 or 0.01 to everybody is a sum and not a heap.
const IN_BULK = 1000;

class Story {
  // `answer` is null if it is malformed.
  constructor(instance, answer, budgetOption) {
    this.instance = instance;
    this.answer = answer;
    this.people = [...instance.get("valuations").keys()];
    this.plan = answer?.get("extension") ?? answer?.get("closest")?.get("extension");
    const own = instance.has("budget") ? [readBudget(numberText(instance.get("budget")))] : [];
    const budgets = budgetOption === null ? own : [...own, budgetOption];
    this.budget = budgets.length ? budgets.map(whole).reduce(smaller) : null;
    this.monies = this.findMonies();
    this.given = addedUp(this.people.flatMap((person) => this.gets(person)));
  }

  table(key) {
    return this.instance.get(key) ?? new Map();
  }

  get mindsEnvy() {
    return this.instance.get("fairness") !== "none";
  }

  isPayment(item) {
    return this.table("funds").has(item);
  }

  // For a payment, the good that it is paid into.
  shownAs(item) {
    return this.table("funds").get(item) ?? item;
  }

  // 1 or 0.01, if the item is worth just that to everybody.
  faceValue(item) {
    const isWorth = (unit) => this.people.every((person) => isEqual(this.value(person, item), unit));
    return [whole(1), exact("0.01")].find(isWorth);
  }

  // The unit and the sign of what is marked as money, and of cash that can be paid into.
  findMonies() {
    const monies = new Map();
    for (const [item, money] of this.table("money")) {
      monies.set(item, { unit: exact(money.get("unit")), sign: money.get("sign") ?? "" });
    }
    const sign = [...monies.values()].find((money) => money.sign)?.sign ?? "";
    for (const [payment, funded] of this.table("funds")) {
      const unit = this.faceValue(funded);
      if (unit && !monies.has(funded)) monies.set(funded, { unit, sign });
      if (monies.has(funded)) monies.set(payment, monies.get(funded));
    }
    return monies;
  }

  isCash(item, count) {
    return this.monies.has(item) || (!isBelow(count, whole(IN_BULK)) && this.faceValue(item) !== undefined);
  }

  value(person, item) {
    return exact(this.table("valuations").get(person).get(item) ?? "0");
  }

  cost(item) {
    return exact(this.table("costs").get(item) ?? "1");
  }

  holds(person) {
    return [...addedUp((this.table("allocation").get(person) ?? []).map((item) => [item, whole(1)]))];
  }

  // Pairs of a good and a count, payments and debts included.
  gets(person) {
    return withoutZeros(Array.from(this.plan?.get(person) ?? [], ([item, count]) => [item, exact(count)]));
  }

  // The same, by what they mean to the person. `pays` has the goods that are paid into.
  // What is paid and got back cancels, unless the two differ in that person's eyes.
  deeds(person) {
    const entries = this.gets(person), pays = [];
    const rest = new Map(entries.filter(([item]) => !this.isPayment(item)));
    for (const [payment, count] of entries.filter(([item]) => this.isPayment(item))) {
      const funded = this.shownAs(payment), got = rest.get(funded) ?? whole(0);
      const cancels = isEqual(this.value(person, payment), negated(this.value(person, funded)));
      const returned = cancels ? smaller(count, got) : whole(0);
      rest.set(funded, minus(got, returned));
      pays.push([funded, minus(count, returned)]);
    }
    const isBurden = ([item]) => this.value(person, item).digits < 0n;
    return {
      gets: withoutZeros(rest).filter((entry) => !isBurden(entry)),
      takesOver: withoutZeros(rest).filter(isBurden),
      pays: withoutZeros(addedUp(pays)),
    };
  }

  entitlement(person) {
    return exact(this.table("entitlements").get(person) ?? "1");
  }

  // What the holder ends with, in the judge's eyes.
  worth(judge, holder) {
    const bundle = [...this.holds(holder), ...this.gets(holder)];
    return total(bundle.map(([item, count]) => times(count, this.value(judge, item))));
  }

  totalValue() {
    return total(this.people.map((person) => this.worth(person, person)));
  }

  totalCost() {
    return total(Array.from(this.given, ([item, count]) => times(count, this.cost(item))));
  }

  // For each good, all that is paid into it.
  paidIn() {
    const payments = [...this.given].filter(([item]) => this.isPayment(item));
    return addedUp(payments.map(([item, count]) => [this.shownAs(item), count]));
  }

  // What the people pay to one another.
  paid() {
    return [...addedUp(this.people.flatMap((person) => this.deeds(person).pays))];
  }

  // What the pool itself provides: the number of objects, and each sum of money.
  fromPool() {
    const paidIn = this.paidIn();
    const entries = withoutZeros([...this.given]
      .filter(([item]) => !this.isPayment(item))
      .map(([item, count]) => [item, minus(count, paidIn.get(item) ?? whole(0))]));
    return {
      objects: total(entries.filter((entry) => !this.isCash(...entry)).map(([, count]) => count)),
      sums: entries.filter((entry) => this.isCash(...entry)),
    };
  }
}

const withoutZeros = (counts) => [...counts].filter(([, count]) => count.digits);

function addedUp(counts) {
  const totals = new Map();
  for (const [item, count] of counts) totals.set(item, plus(totals.get(item) ?? whole(0), count));
  return totals;
}
