// The question and the plan, from the same two trees that the checker's input was read from.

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
  }

  table(key) {
    return this.instance.get(key) ?? new Map();
  }

  isMoney(item) {
    return this.table("money").has(item);
  }

  cost(item) {
    return exact(this.table("costs").get(item) ?? "1");
  }

  holds(person) {
    return addedUp((this.table("allocation").get(person) ?? []).map((item) => [item, whole(1)]));
  }

  gets(person) {
    return Array.from(this.plan.get(person) ?? [], ([item, count]) => [item, exact(count)]);
  }

  given() {
    return addedUp(this.people.flatMap((person) => this.gets(person)));
  }

  amount(item, count) {
    const money = this.table("money").get(item);
    if (!money) return figure(count);
    const unit = exact(money.get("unit"));
    const places = figure(unit).split(".")[1]?.length ?? 0;
    const sign = named(money.get("sign")?.trim() ?? "", true).replace(/[A-Za-z]$/, "$&\u00a0");
    return sign + figure(times(count, unit), places);
  }

  // One copy of the item.
  one(item) {
    return this.isMoney(item) ? `${named(item)} (${this.amount(item, whole(1))})` : named(item);
  }

  bundle(counts) {
    const line = ([item, count]) =>
      `${this.amount(item, count)}${this.isMoney(item) ? " in " : "\u00a0×\u00a0"}${named(item)}`;
    const lines = [...counts].filter(([, count]) => count.digits).map(line);
    return lines.length ? lines : "—";
  }
}

function addedUp(counts) {
  const totals = new Map();
  for (const [item, count] of counts) totals.set(item, plus(totals.get(item) ?? whole(0), count));
  return totals;
}
