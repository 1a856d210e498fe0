(** The two files, key for key as in docs/formats.md, and what they mean.

    A reader numbers the agents and the items from 0. The entries of the pool come first among the
    items, and the goods first among those. [None] stands for a missing key. *)

From Envy Require Export Decimals Answer.

Record written_limit := {
  limit_agents : option (list agent);
  limit_items : option (list item);
  limit_at_most : option Z;
  limit_each_at_most : option Z;
  limit_at_least : option Z;
  limit_each_at_least : option Z;
  limit_together : option bool
}.

Record written_instance := {
  instance_format : option Z;                          (* 1, 2 or 3 *)
  the_item_count : nat;                                (* of the keys of all valuations *)
  the_valuations : list (list (item * decimal));       (* one for each agent, in order *)
  the_allocation : list (agent * list item);
  the_pool : list (option Z);                          (* in order; None is unlimited *)
  the_budget : option Z;
  the_limits : option (list written_limit);
  the_hand_out : option (list item);
  the_costs : option (list (item * decimal));
  the_spend : option decimal;
  the_entitlements : option (list (agent * decimal));
  the_fairness : option (option notion);               (* Some None is "none" *)
  the_tolerance : option decimal;
  the_money : option (list (item * decimal));          (* each with its unit *)
  the_funds : option (list (item * item));
  the_needs : option (list (agent * decimal));
  the_total_value : option decimal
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
               (maximality upper_bound : option (decimal * list step))
| SaysInfeasible (evidence : certificate) (closest : option written_closest)
| SaysUnknown.

Record written_answer := { answer_format : option Z; the_claim : written_claim }.

Definition or_else {A} (default : A) (o : option A) : A :=
  match o with Some a => a | None => default end.

Definition present {A} (o : option A) : bool := match o with Some _ => true | None => false end.

Definition entry_for {A} (entries : option (list (nat * A))) : nat -> option A :=
  lookup None (map (fun e => (fst e, Some (snd e))) (or_else [] entries)).

Definition in_stock (supply : option Z) : bool :=
  match supply with Some n => negb (n =? 0) | None => true end.

Definition the_goods (W : written_instance) : list (item * option Z) :=
  let funded := member (map snd (or_else [] (the_funds W))) in
  filter (fun e => funded (fst e) || in_stock (snd e)) (numbered (the_pool W)).

Definition goods_in (W : written_instance) : nat := length (the_goods W).

Definition payments_into (W : written_instance) (r : item) : list item :=
  map fst (filter (fun e => snd e =? r)%nat (or_else [] (the_funds W))).

(** A good limit has just one. *)
Definition thresholds (l : written_limit) : list Z :=
  flat_map (fun o => match o with Some n => [n] | None => [] end)
           [limit_at_most l; limit_each_at_most l; limit_at_least l; limit_each_at_least l].

Definition among (names : option (list nat)) : nat -> bool :=
  match names with Some names => member names | None => fun _ => true end.

Definition limit_of (l : written_limit) : limit :=
  {| binds := among (limit_agents l); covers := among (limit_items l);
     together := or_else false (limit_together l);
     each := present (limit_each_at_most l) || present (limit_each_at_least l);
     minimum := present (limit_at_least l) || present (limit_each_at_least l);
     threshold := hd 0 (thresholds l) |}.

Definition meaning (W : written_instance) : Format3.instance :=
  {| Format3.agent_count := length (the_valuations W);
     Format3.good_count := goods_in W;
     Format3.item_count := the_item_count W;
     Format3.value := fun a i => ratio (lookup zero (lookup [] (numbered (the_valuations W)) a) i);
     Format3.initial := lookup [] (the_allocation W);
     Format3.supply := lookup None (numbered (the_pool W));
     Format3.funded_by := payments_into W;
     Format3.budget := the_budget W;
     Format3.limits := map limit_of (or_else [] (the_limits W));
     Format3.hand_out := member (or_else [] (the_hand_out W));
     Format3.cost := fun r => ratio (lookup unity (or_else [] (the_costs W)) r);
     Format3.spend := option_map ratio (the_spend W);
     Format3.needs := fun a => option_map ratio (entry_for (the_needs W) a);
     Format3.least_total := option_map ratio (the_total_value W);
     Format3.entitlement := fun a => ratio (lookup unity (or_else [] (the_entitlements W)) a);
     Format3.fairness := or_else (Some EF) (the_fairness W);
     Format3.tolerance := ratio (or_else zero (the_tolerance W)) |}.

(** D, the greatest d(a). *)
Definition most_places (W : written_instance) : Z :=
  fold_right (fun values most => Z.max (places (map snd values)) most) 0 (the_valuations W).

(** The envy step is 1 / [envy_steps]. *)
Definition envy_steps (W : written_instance) : positive := Z.to_pos (10 ^ most_places W).

(** The option --budget K. *)
Definition with_option (W : written_instance) (k : option Z) : written_instance :=
  {| instance_format := instance_format W; the_item_count := the_item_count W;
     the_valuations := the_valuations W; the_allocation := the_allocation W;
     the_pool := the_pool W; the_budget := tighter (the_budget W) k; the_limits := the_limits W;
     the_hand_out := the_hand_out W; the_costs := the_costs W; the_spend := the_spend W;
     the_entitlements := the_entitlements W; the_fairness := the_fairness W;
     the_tolerance := the_tolerance W; the_money := the_money W; the_funds := the_funds W;
     the_needs := the_needs W; the_total_value := the_total_value W |}.
