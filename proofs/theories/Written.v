(** The two files, key for key as in docs/formats.md, and what they mean.

    A reader numbers the agents and the items from 0. The entries of the pool come first among the
    items, and those of supply 0 last among them. [None] stands for a missing key. *)

From Envy Require Export Decimals Answer.

Record written_limit := {
  limit_agents : option (list agent);
  limit_items : option (list item);
  limit_at_most : option Z;
  limit_each_at_most : option Z
}.

Record written_instance := {
  instance_says_format_1 : bool;
  the_valuations : list (list (item * decimal));       (* one for each agent, in order *)
  the_allocation : list (agent * list item);
  the_pool : list (option Z);                          (* in order; None is unlimited *)
  the_budget : option Z;
  the_limits : option (list written_limit);
  the_hand_out : option (list item);
  the_costs : option (list (item * decimal));
  the_spend : option decimal;
  the_entitlements : option (list (agent * decimal));
  the_fairness : option notion;
  the_tolerance : option decimal;
  the_money : option (list (item * decimal))           (* each with its unit *)
}.

Record written_bound := {
  bound_size : option Z;
  bound_cost : option decimal;
  bound_steps : list step
}.

Record written_closest := {
  closest_extension : table;
  closest_tolerance : decimal;
  closest_minimality : option (decimal * certificate);
  closest_lower_bound : option (decimal * certificate)
}.

Inductive written_claim :=
| SaysFeasible (counts : table) (minimality lower_bound : option written_bound)
| SaysInfeasible (evidence : certificate) (closest : option written_closest)
| SaysUnknown.

Record written_answer := { answer_says_format_1 : bool; the_claim : written_claim }.

Definition or_else {A} (default : A) (o : option A) : A :=
  match o with Some a => a | None => default end.

Definition present {A} (o : option A) : bool := match o with Some _ => true | None => false end.

Definition numbered {A} (l : list A) : list (nat * A) := combine (seq 0 (length l)) l.

Definition in_stock (supply : option Z) : bool :=
  match supply with Some n => negb (n =? 0) | None => true end.

Definition goods_in (W : written_instance) : nat := length (filter in_stock (the_pool W)).

Definition limit_of (l : written_limit) : limit :=
  let among names := match names with Some names => member names | None => fun _ => true end in
  {| binds := among (limit_agents l); covers := among (limit_items l);
     each := present (limit_each_at_most l);
     most := or_else (or_else 0 (limit_at_most l)) (limit_each_at_most l) |}.

Definition meaning (W : written_instance) : Format2.instance :=
  {| Format2.agent_count := length (the_valuations W);
     Format2.good_count := goods_in W;
     Format2.value := fun a i => ratio (lookup zero (lookup [] (numbered (the_valuations W)) a) i);
     Format2.initial := lookup [] (the_allocation W);
     Format2.supply := lookup None (numbered (the_pool W));
     Format2.budget := the_budget W;
     Format2.limits := map limit_of (or_else [] (the_limits W));
     Format2.hand_out := member (or_else [] (the_hand_out W));
     Format2.cost := fun r => ratio (lookup unity (or_else [] (the_costs W)) r);
     Format2.spend := option_map ratio (the_spend W);
     Format2.entitlement := fun a => ratio (lookup unity (or_else [] (the_entitlements W)) a);
     Format2.fairness := or_else EF (the_fairness W);
     Format2.tolerance := ratio (or_else zero (the_tolerance W)) |}.

(** The envy step is 1 / [envy_steps]. *)
Definition envy_steps (W : written_instance) : positive :=
  Z.to_pos (scale_of (flat_map (map snd) (the_valuations W))).

(** The option --budget K. *)
Definition with_option (W : written_instance) (k : option Z) : written_instance :=
  {| instance_says_format_1 := instance_says_format_1 W; the_valuations := the_valuations W;
     the_allocation := the_allocation W; the_pool := the_pool W;
     the_budget := tighter (the_budget W) k; the_limits := the_limits W;
     the_hand_out := the_hand_out W; the_costs := the_costs W; the_spend := the_spend W;
     the_entitlements := the_entitlements W; the_fairness := the_fairness W;
     the_tolerance := the_tolerance W; the_money := the_money W |}.
