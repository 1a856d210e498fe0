// What an accepted answer claims, in words. A list among the sentences is shown as a list.

const MOST_PEOPLE_IN_VERDICT = 30;

function headline(story) {
  if (story.answer.get("status") === "feasible") {
    return story.mindsEnvy ? "this plan is fair" : "this plan keeps the rules";
  }
  return story.mindsEnvy ? "no fair plan exists" : "no plan keeps the rules";
}

function claims(story) {
  if (story.answer.get("status") === "feasible") {
    return [...planClaim(story), ...whoGetsWhat(story), ...leastClaim(story), ...bestClaim(story)];
  }
  const within = story.budget ? ` that adds at most ${counted(story.budget, "good")}` : "";
  return [`No plan${within} keeps all the rules below.`, ...closestClaim(story)];
}

function planClaim(story) {
  const { objects, sums } = story.fromPool();
  const outside = bundle(story, sums), paid = bundle(story, story.paid());
  const hasBurdens = story.people.some((person) => story.deeds(person).takesOver.length);
  const added = objects.digits ? [counted(objects, hasBurdens ? "item" : "good"), ...outside] : outside;
  const sentences = ["The plan keeps all the rules below."];
  if (!story.mindsEnvy) sentences.push("They do not ask that it is free of envy.");
  if (added.length || !paid.length) sentences.push(`It adds ${listed(added) || "nothing"}.`);
  if (outside.length) sentences.push("That money comes from outside: it is in the pool, and none of these people pays it.");
  if (paid.length) sentences.push(`Payments between these people come to ${listed(paid)}.`);
  if (story.instance.has("costs") && story.given.size && onlyCost(story) === null) {
    sentences.push(`Its cost is ${price(story, story.totalCost())}.`);
  }
  return [sentences.join(" ")];
}

function whoGetsWhat(story) {
  const people = story.people.length > MOST_PEOPLE_IN_VERDICT
    ? story.people.filter((person) => story.gets(person).length)
    : story.people;
  const lines = people.slice(0, MOST_PEOPLE_IN_VERDICT).map((person) => deedsOf(story, person));
  const rest = people.length - lines.length;
  if (rest) lines.push(`… and ${figure(whole(rest))} more, whom you can find by name in the table below.`);
  return story.given.size ? [lines] : [];
}

function deedsOf(story, person) {
  const { gets, takesOver, pays } = story.deeds(person);
  const parts = [
    ["gets", bundle(story, gets)],
    ["takes over", takesOver.map((entry) => burden(story, ...entry))],
    ["pays", bundle(story, pays)],
  ].filter(([, things]) => things.length).map(([verb, things]) => `${verb} ${listed(things)}`);
  if (parts.length > 1) parts.push(`and ${parts.pop()}`);
  const nothing = story.holds(person).length ? "gets nothing more" : "gets nothing";
  return `${named(person)} ${parts.join(", ") || nothing}.`;
}

// "the loan" if there is just one, but not "the Tom's loan".
function burden(story, item, count) {
  const supply = story.table("pool").get(item);
  const isTheOne = supply !== "unlimited" && isEqual(exact(supply), whole(1)) && !story.monies.has(item);
  if (!isTheOne || !isEqual(count, whole(1))) return copies(story, item, count);
  return /^(the|an?|my|our|his|her|their|\S+['’]s)\s/i.test(item) ? named(item) : `the ${named(item)}`;
}

function leastClaim(story) {
  const { answer } = story, bound = answer.get("minimality") ?? answer.get("lower_bound");
  if (bound) return [`${answer.has("minimality") ? "It is the least: no" : "No"} such plan ${less(story, bound)}.`];
  const claimsBest = answer.has("maximality") || answer.has("upper_bound");
  return claimsBest || !story.given.size ? [] : ["It is not claimed to be the least such plan."];
}

function less(story, bound) {
  if (bound.has("size")) {
    return `adds fewer than ${counted(exact(bound.get("size")), "good")}${countingMoney(story)}`;
  }
  const amount = price(story, exact(bound.get("cost"))), money = onlyCost(story);
  if (money === null) return `costs less than ${amount}`;
  return story.isPayment(money) ? `has payments of less than ${amount}` : `adds less money than ${amount}`;
}

// To follow a count of goods, which few expect to count cents.
function countingMoney(story) {
  const money = [...story.monies.keys()][0];
  return money === undefined ? "" : `, counting every ${quantity(story, money, whole(1))} as one`;
}

function bestClaim(story) {
  const bound = story.answer.get("maximality") ?? story.answer.get("upper_bound");
  if (!bound) return [];
  const most = worthToAll(story, exact(bound.get("total_value")));
  const meaning = "The total value adds up what each person’s share is worth to that person.";
  if (story.answer.has("maximality")) {
    return [`It is the best: its total value is ${most}, and no such plan has more. ${meaning}`];
  }
  const own = worthToAll(story, story.totalValue());
  return [`Its total value is ${own}. A better plan may exist, but none is above ${most}. ${meaning}`];
}

function closestClaim(story) {
  const closest = story.answer.get("closest");
  if (!closest) return [];
  const tolerance = (claim) => worthToAll(story, exact(claim.get("tolerance")));
  const bound = closest.get("minimality") ?? closest.get("lower_bound");
  const plan = story.given.size ? "The closest plan" : "The closest plan adds nothing. It";
  return [
    `${plan} keeps them if envy of up to ${tolerance(closest)} is allowed.`,
    ...whoGetsWhat(story),
    bound
      ? `Allowing less than ${tolerance(bound)} is not enough, to the last decimal place of the values.`
      : "It is not claimed that no plan comes closer.",
  ];
}
