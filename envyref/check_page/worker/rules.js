// Every rule of the question, in words.

const FAIRNESS = new Map([
  ["EF", "Nobody may prefer what somebody else ends up with to their own (EF)."],
  ["EF1", "Envy is allowed if taking one item, the best, from the other person would end it (EF1)."],
  ["EFX", "Envy is allowed if taking from the other person any one item that is worth something to "
    + "the envious one would end it (EFX)."],
  ["EFX0", "Envy is allowed if taking any one item from the other person would end it (EFX0)."],
  ["none", "Envy does not matter: no fairness is asked for."],
]);

function rulesInWords(story) {
  return [...fairnessRules(story), ...poolRules(story), ...limitRules(story), ...valueRules(story)];
}

// A list of one sentence about a number in the instance, or of none if it has no such key.
function stated(story, key, words) {
  return story.instance.has(key) ? [words(exact(story.instance.get(key)))] : [];
}

const namesOf = (names) => listed(names.map((name) => named(name))) || "nobody";

function fairnessRules(story) {
  const notion = story.instance.get("fairness") ?? "EF";
  const rules = [FAIRNESS.get(notion)];
  if (!story.mindsEnvy) return rules;
  const isNegative = (value) => exact(value).digits < 0n;
  const rows = [...story.table("valuations").values()];
  if (notion !== "EF" && rows.some((row) => [...row.values()].some(isNegative))) {
    rules.push("Taking away one of the envious person’s own debts or chores counts in the same way. "
      + "A debt or chore of the other person’s is never taken away.");
  }
  if (story.table("entitlements").size) rules.push("Shares are compared in proportion to the entitlements.");
  const tolerated = (most) => `Envy of up to ${worthToAll(story, most)}, by each person’s own values, is allowed.`;
  return [...rules, ...stated(story, "tolerance", tolerated)];
}

function poolRules(story) {
  const rules = ["What people hold stays with them, and only goods from the pool are added."];
  for (const payment of story.table("funds").keys()) {
    const most = copies(story, payment, exact(story.table("pool").get(payment)));
    rules.push(`People may pay up to ${most} in all. Whatever is paid in must be given out again.`);
  }
  if (story.budget) {
    rules.push(`At most ${counted(story.budget, "good")} may be added in all${countingMoney(story)}.`);
  }
  rules.push(...stated(story, "spend", (most) => `The additions may cost at most ${price(story, most)} in all.`));
  const handOut = story.instance.get("hand_out") ?? [];
  if (handOut.length) rules.push(`These must be handed out in full: ${itemsOf(story, handOut)}.`);
  return rules;
}

// One copy of the item.
function oneCopy(story, item) {
  if (story.isPayment(item)) return `paying ${copies(story, item, whole(1))}`;
  return story.monies.has(item) ? `${named(item)} (${quantity(story, item, whole(1))})` : named(item);
}

const itemsOf = (story, items) =>
  items.map((item) => (story.isPayment(item) ? `what may be paid in ${named(story.shownAs(item))}` : named(item))).join("; ");

function limitRules(story) {
  const limits = story.instance.get("limits") ?? [];
  const held = new Set([...story.table("allocation").values()].flat());
  const isOnPaying = (limit) => {
    const items = limit.get("items");
    return items?.length === 1 && story.isPayment(items[0]) && !held.has(items[0]);
  };
  const rules = limits.map((limit) => (isOnPaying(limit) ? limitOnPaying : limitOnItems)(story, limit));
  if (limits.every(isOnPaying)) return rules;
  return [...rules, "A limit counts what people already hold. Whoever is already above an upper limit gets no more."];
}

function kindOf(limit) {
  const key = ["at_most", "each_at_most", "at_least", "each_at_least"].find((k) => limit.has(k));
  return { bound: exact(limit.get(key)), isMinimum: key.endsWith("least"), isForEachItem: key.startsWith("each") };
}

function limitOnPaying(story, limit) {
  const { bound, isMinimum } = kindOf(limit), people = limit.get("agents");
  const who = people ? namesOf(people) : "Everybody";
  if (!isMinimum && !bound.digits) return people ? `${who} may not pay.` : "Nobody may pay.";
  const amount = copies(story, limit.get("items")[0], bound);
  const rule = `${who} ${isMinimum ? "must pay at least" : "may pay at most"} ${amount}`;
  if (people?.length === 1) return `${rule}.`;
  return `${rule} ${limit.get("together") === true ? "together" : "each"}.`;
}

function limitOnItems(story, limit) {
  const { bound, isMinimum, isForEachItem } = kindOf(limit), items = limit.get("items");
  const opening = `Limit for ${whoIsLimited(limit)}: ${isMinimum ? "at least" : "at most"}`;
  if (items?.length === 1 && !story.isPayment(items[0])) return `${opening} ${copies(story, items[0], bound)}.`;
  let what = isForEachItem ? "of each item" : "of all items together";
  if (items) what = `${isForEachItem ? "of each of these" : "of these in all"}: ${itemsOf(story, items) || "no items"}`;
  const countsMoney = items?.some((item) => story.monies.has(item)) ?? true;
  return `${opening} ${figure(bound)} ${what}${countsMoney ? countingMoney(story) : ""}.`;
}

function whoIsLimited(limit) {
  const people = limit.get("agents");
  if (limit.get("together") === true) return `${people ? namesOf(people) : "everybody"}, taken together`;
  if (!people) return "each person";
  return people.length > 1 ? `each of ${namesOf(people)}` : namesOf(people);
}

function valueRules(story) {
  const needs = Array.from(story.table("needs"), ([person, need]) =>
    `${named(person)} must end with a share that is worth at least ${worthTo(story, person, exact(need))} to them.`);
  const inAll = (least) => `The total value must be at least ${worthToAll(story, least)}. `
    + "It adds up what each person’s share is worth to that person.";
  return [...needs, ...stated(story, "total_value", inAll)];
}
