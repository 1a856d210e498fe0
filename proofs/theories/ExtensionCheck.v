(** The check of an extension. *)

From Envy Require Export Conditions.

(** Items, each with a number of copies. *)
Definition heap := list (item * Z).

Fixpoint weigh (v : item -> Z) (h : heap) (so_far : Z) : Z :=
  match h with [] => so_far | (i, n) :: rest => weigh v rest (so_far + v i * n) end.

(** The entries of a table, by agent, by good and by both. *)
Record index := {
  given : agent -> heap;
  takers : item -> table;
  given_by_good : agent -> trie heap
}.

Definition index_of (t : table) : index :=
  let by_agent := groups (fun e => fst (fst e)) t in
  let by_good := groups (fun e => snd (fst e)) t in
  let given := cached (fun a => map (fun e => (snd (fst e), snd e)) (group by_agent a)) in
  {| given := given; takers := cached (group by_good);
     given_by_good := cached (fun a => groups fst (given a)) |}.

(** An agent with its entitlement and its final bundle. *)
Record holder := { who : agent; due : Z; bundle : heap }.

Section Check.
  Variables (M : model) (I : index).

  Definition counted_in (t : tally) : Z :=
    match t with
    | Received people rate => sum (fun a => weigh (rate a) (given I a) 0) people
    | GivenOut counted rates =>
        sum (fun '(r, c) =>
               c * sum (fun e => if counted (fst (fst e)) then snd e else 0) (takers I r)) rates
    | Copies a r => sum snd (group (given_by_good I a) r)
    end.

  Definition amount_in (o : objective) : Z :=
    at_start M o + counted_in (Received (agents M) (rate_of M o)).

  Definition met (c : option condition) : bool :=
    match c with
    | Some (AtLeast n t) => n <=? counted_in t
    | Some (AtMost n t) => counted_in t <=? n
    | None => true
    end.

  Definition goods_fault : option fault :=
    for_each (goods M) (fun r =>
      need met (supply_condition M r) else Breaks (Supply r) ;;
      need met (funds_condition M r) else Breaks (Funds r) ;;
      need met (hand_out_condition M r) else Breaks (HandOut r)).

  Definition groups_to_check (l : limit) : list (option agent) :=
    if together l then [None] else map Some (filter (binds l) (agents M)).

  (** An agent cannot have too many of an item that it is not given. *)
  Definition sets_to_check (l : limit) (who : option agent) : list (option item) :=
    if each l then
      match who, minimum l with
      | Some a, false => map (fun e => Some (fst e)) (given I a)
      | _, _ => map Some (filter (covers l) (items M))
      end
    else [None].

  Definition limit_fault (number : Z) (l : limit) : option fault :=
    for_each (groups_to_check l) (fun who =>
      for_each (sets_to_check l who) (fun what =>
        need met (limit_condition M l who what) else Breaks (Limit number who what))).

  Definition holder_of (b : agent) : holder :=
    {| who := b; due := entitlement M b;
       bundle := map (fun i => (i, 1)) (initial M b) ++ filter (fun e => 0 <? snd e) (given I b) |}.

  (** Whether the notion excuses this much envy. A value in the other bundle, h, counts [factor]
      times; a value among the envious agent's [chores] counts [own_factor] times. *)
  Definition excused (n : notion) (v : item -> Z) (envy factor own_factor : Z) (h chores : heap) :=
    match n with
    | EF => false
    | EF1 => existsb (fun e => envy <=? factor * v (fst e)) h
             || existsb (fun e => envy <=? own_factor * v (fst e)) chores
    | EFX => forallb (fun e => (v (fst e) <=? 0) || (envy <=? factor * v (fst e))) h
             && forallb (fun e => envy <=? own_factor * v (fst e)) chores
    | EFX0 => forallb (fun e => (v (fst e) <? 0) || (envy <=? factor * v (fst e))) h
              && forallb (fun e => envy <=? own_factor * v (fst e)) chores
    end.

  (** The loop that runs once for every pair of agents. [q] is the tolerance's denominator. *)
  Fixpoint envied (n : notion) (a : agent) (v : item -> Z) (q factor own : Z) (chores : heap)
                  (others : list holder) : option fault :=
    match others with
    | [] => None
    | {| who := b; due := e; bundle := h |} :: rest =>
        let envy := factor * weigh v h 0 - e * own in
        if envy <=? 0 then envied n a v q factor own chores rest
        else if (a =? b)%nat || excused n v envy factor (- e * q) h chores
        then envied n a v q factor own chores rest
        else Some (StillEnvious a b)
    end.

  Definition fairness_fault (n : notion) : option fault :=
    let holders := map holder_of (agents M) in
    let q := QDen (tolerance M) in
    for_each holders (fun me =>
      let a := who me in
      let v := value M a in
      let own := weigh v (bundle me) 0 * q + Qnum (tolerance M) * denominator M a in
      envied n a v q (due me * q) own (filter (fun e => v (fst e) <? 0) (bundle me)) holders).

  Definition rules_fault : option fault :=
    goods_fault ;;
    need met (ceiling_condition M Size) else Breaks Budget ;;
    for_each (numbered (limits M)) (fun '(k, l) => limit_fault (Z.of_nat k) l) ;;
    need met (ceiling_condition M Cost) else Breaks Spend ;;
    for_each (agents M) (fun a => need met (needs_condition M a) else Breaks (Needs a)) ;;
    need met (ceiling_condition M Loss) else Breaks TotalValue ;;
    let? n := fairness M in fairness_fault n.
End Check.

Definition counts_fault (M : model) (t : table) : option fault :=
  for_each t (fun '(a, r, n) =>
    need is_variable M (a, r) else NotAGood r ;; need 0 <=? n else NegativeCount a r).

Definition extension_fault (M : model) (t : table) : option fault :=
  counts_fault M t ;; rules_fault M (index_of t).
