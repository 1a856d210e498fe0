(** The check of an extension. *)

From Envy Require Export Answer.

(** Items, each with a number of copies. *)
Definition heap := list (item * Z).

Fixpoint weigh (v : item -> Z) (h : heap) (so_far : Z) : Z :=
  match h with [] => so_far | (i, n) :: rest => weigh v rest (so_far + v i * n) end.

Definition heap_of (t : table) : heap := map (fun e => (snd (fst e), snd e)) t.

Definition fits (bound : option Z) (n : Z) : bool :=
  match bound with Some u => n <=? u | None => true end.

(** An agent with its entitlement and its final bundle. *)
Record holder := { who : agent; due : Z; bundle : heap }.

Section Check.
  Variable M : model.

  Definition table_size (t : table) : Z := weigh (fun _ => 1) (heap_of t) 0.
  Definition table_cost (t : table) : Z := weigh (cost M) (heap_of t) 0.
  Definition table_amount (t : table) : Z := if priced M then table_cost t else table_size t.

  Definition counts_fault (t : table) : option fault :=
    for_each t (fun '(a, r, n) =>
      need is_variable M (a, r) else NotAGood r ;; need 0 <=? n else NegativeCount a r).

  Definition goods_fault (t : table) : option fault :=
    let by_good := groups (fun e => snd (fst e)) t in
    for_each (goods M) (fun r =>
      let given := sum snd (group by_good r) in
      need fits (supply M r) given else SupplyExceeded r ;;
      need negb (hand_out M r) || match supply M r with Some n => n =? given | None => false end
      else NotHandedOut r).

  Definition limit_kept (a : agent) (given : heap) (l : limit) : bool :=
    if each l then
      let by_good := groups fst given in
      forallb (fun e =>
        negb (covers l (fst e))
        || (sum snd (group by_good (fst e)) <=? room l (Nat.eqb (fst e)) (initial M a))) given
    else sum (fun e => if covers l (fst e) then snd e else 0) given
         <=? room l (covers l) (initial M a).

  Definition limits_fault (given : agent -> heap) : option fault :=
    for_each (agents M) (fun a =>
      let h := given a in
      need forallb (fun l => negb (binds l a) || limit_kept a h l) (limits M) else LimitBroken a).

  Definition holder_of (given : agent -> heap) (b : agent) : holder :=
    {| who := b; due := entitlement M b;
       bundle := map (fun i => (i, 1)) (initial M b) ++ filter (fun e => 0 <? snd e) (given b) |}.

  (** Whether the notion excuses this much envy of the bundle. Values count [factor] times. *)
  Definition excused (v : item -> Z) (factor envy : Z) (h : heap) : bool :=
    match fairness M with
    | EF => false
    | EF1 => existsb (fun e => envy <=? factor * v (fst e)) h
    | EFX => forallb (fun e => (v (fst e) <=? 0) || (envy <=? factor * v (fst e))) h
    | EFX0 => forallb (fun e => envy <=? factor * v (fst e)) h
    end.

  (** The loop that runs once for every pair of agents. *)
  Fixpoint envied (a : agent) (v : item -> Z) (factor own : Z) (others : list holder)
    : option fault :=
    match others with
    | [] => None
    | {| who := b; due := e; bundle := h |} :: rest =>
        let envy := factor * weigh v h 0 - e * own in
        if envy <=? 0 then envied a v factor own rest
        else if (a =? b)%nat || excused v factor envy h then envied a v factor own rest
        else Some (StillEnvious a b)
    end.

  Definition fairness_fault (given : agent -> heap) : option fault :=
    let holders := map (holder_of given) (agents M) in
    let t := tolerance M in
    for_each holders (fun me =>
      let a := who me in
      let v := value M a in
      envied a v (due me * QDen t) (weigh v (bundle me) 0 * QDen t + Qnum t * denominator M a)
             holders).

  Definition extension_fault (t : table) : option fault :=
    let by_agent := groups (fun e => fst (fst e)) t in
    let given a := heap_of (group by_agent a) in
    counts_fault t ;;
    goods_fault t ;;
    need fits (budget M) (table_size t) else BudgetExceeded ;;
    limits_fault given ;;
    need fits (spend M) (table_cost t) else SpendExceeded ;;
    fairness_fault given.
End Check.
