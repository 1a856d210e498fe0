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
    this.budget = budgets.length ? whole(budgets.reduce((a, b) => (a < b ? a : b))) : null;
    this.funded = new Set(this.table("funds").values());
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

  isMoney(item) {
    return this.table("money").has(item) || this.isPayment(item) || this.funded.has(item);
  }

  isCash(item, count) {
    if (this.isMoney(item)) return true;
    if (isBelow(count, whole(IN_BULK))) return false;
    return ["1", "0.01"].some((unit) => this.people.every((p) => figure(this.value(p, item)) === unit));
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
    const counts = Array.from(this.plan?.get(person) ?? [], ([item, count]) => [item, exact(count)]);
    return counts.filter(([, count]) => count.digits);
  }

  // The same pairs, by what they mean to the person.
  deeds(person) {
    const deeds = { gets: [], takesOver: [], pays: [] };
    for (const entry of this.gets(person)) {
      if (this.isPayment(entry[0])) deeds.pays.push(entry);
      else if (this.value(person, entry[0]).digits < 0n) deeds.takesOver.push(entry);
      else deeds.gets.push(entry);
    }
    return deeds;
  }

  ownShare(person) {
    const bundle = [...this.holds(person), ...this.gets(person)];
    return total(bundle.map(([item, count]) => times(count, this.value(person, item))));
  }

  totalValue() {
    return total(this.people.map((person) => this.ownShare(person)));
  }

  totalCost() {
    return total(Array.from(this.given, ([item, count]) => times(count, this.cost(item))));
  }

  // The copies that the plan adds, apart from sums of money.
  objects() {
    return total([...this.given].filter((entry) => !this.isCash(...entry)).map(([, count]) => count));
  }

  // For each good that is paid into, how much.
  paid() {
    const payments = [...this.given].filter(([item]) => this.isPayment(item));
    return addedUp(payments.map(([item, count]) => [this.shownAs(item), count]));
  }

  // Each sum that is given out beyond what the people pay in.
  fromOutside() {
    const paid = this.paid();
    return [...this.given]
      .filter(([item, count]) => this.isCash(item, count) && !this.isPayment(item))
      .map(([item, count]) => [item, minus(count, paid.get(item) ?? whole(0))])
      .filter(([, count]) => count.digits);
  }
}

function addedUp(counts) {
  const totals = new Map();
  for (const [item, count] of counts) totals.set(item, plus(totals.get(item) ?? whole(0), count));
  return totals;
}
