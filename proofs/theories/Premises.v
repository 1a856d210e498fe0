(** What a branch proof takes from the instance: first upper bounds, and the rows of its rules.
    [None] means that there is no such bound or row. *)

From Envy Require Export Conditions Rows.

(** Each of these is worked out once, when it is first needed. *)
Record facts := {
  first_upper : Z -> option Z;
  valued : agent -> form;           (* the goods that it does not value at 0, last first *)
  limit_at : Z -> option limit
}.

Section Premises.
  Variable M : model.

  Definition number_of (a : agent) (r : item) : Z :=
    Z.of_nat a * Z.of_nat (good_count M) + Z.of_nat r.

  Definition variable_at (k : Z) : variable :=
    let width := Z.of_nat (good_count M) in (Z.to_nat (k / width), Z.to_nat (k mod width)).

  Definition room (l : limit) (who : option agent) (r : item) : option Z :=
    match limit_condition M l who (if each l then Some r else None) with
    | Some (AtMost n _) => Some n
    | _ => None
    end.

  (** A limit, with the rooms that it leaves if its agents count together. *)
  Definition with_rooms (l : limit) : limit * (item -> option Z) := (l, cached (room l None)).

  Definition room_for (a : agent) (r : item) (entry : limit * (item -> option Z)) : option Z :=
    let (l, shared) := entry in
    if covers l r then
      if together l then shared (if each l then r else O) else room l (Some a) r
    else None.

  Definition affordable (r : item) : option Z :=
    let? most := spend M in if 0 <? cost M r then Some (most / cost M r) else None.

  (** The most that a payment can bring in. In a good instance no payment is funded. *)
  Definition most_paid (p : item) : option Z :=
    if is_good M p then match funded_by M p with [] => supply M p | _ => None end else Some 0.

  Definition available (r : item) : option Z :=
    fold_right (fun p rest => let? n := rest in let? m := most_paid p in Some (m + n))
               (supply M r) (funded_by M r).

  Definition without_zeros (t : form) : form := filter (fun e => negb (snd e =? 0)) t.

  (** A line is a form over the goods, and [shifted] makes it one over an agent's variables. *)
  Definition line_of (c : item -> Z) : form :=
    without_zeros (map (fun r => (Z.of_nat r, c r)) (goods M)).

  Definition shifted (a : agent) (line : form) : form :=
    let first := number_of a O in map (fun e => (first + fst e, snd e)) line.

  Definition facts_of : facts :=
    let ceilings := map with_rooms (filter (fun l => negb (minimum l)) (limits M)) in
    let binding := cached (fun a => filter (fun e => binds (fst e) a) ceilings) in
    let of_good := cached (fun r => tighter (tighter (available r) (budget M)) (affordable r)) in
    {| first_upper := cached (fun k =>
         let (a, r) := variable_at k in
         if is_variable M (a, r)
         then fold_left (fun bound l => tighter bound (room_for a r l)) (binding a) (of_good r)
         else None);
       valued := cached (fun a => rev' (line_of (value M a)));
       limit_at := cached (entry_at (limits M)) |}.

  Variable F : facts.

  Definition terms_of (sign : Z) (t : tally) : form :=
    match t with
    | Received people rate =>
        flat_map (fun a => shifted a (line_of (fun r => sign * rate a r))) people
    | GivenOut counted rates =>
        let line := normalize (map (fun e => (Z.of_nat (fst e), sign * snd e))
                                   (filter (fun e => is_good M (fst e)) rates)) in
        flat_map (fun a => shifted a line) (filter counted (agents M))
    | Copies a r => if is_good M r then [(number_of a r, sign)] else []
    end.

  Definition condition_row (s : step) : option row :=
    let? c := condition_of M (limit_at F) s in
    Some match c with
         | AtLeast n t => {| terms := terms_of 1 t; at_least := n |}
         | AtMost n t => {| terms := terms_of (-1) t; at_least := - n |}
         end.

  (** Puts the terms of one bundle before [later]. A copy weighs [factor] times its value. *)
  Fixpoint envy_terms (first factor : Z) (w : Z -> Z) (values later : form) : form :=
    match values with
    | [] => later
    | (r, v) :: rest =>
        let c := w (factor * v) in
        envy_terms first factor w rest (if c =? 0 then later else (first + r, - c) :: later)
    end.

  Definition envy_row (a b : agent) (w : Z -> Z) (f : Z) : option row :=
    if is_agent M a && is_agent M b && negb (a =? b)%nat then
      let ea := entitlement M a in
      let eb := entitlement M b in
      let v := value M a in
      let own later := envy_terms (number_of a O) (- eb) w (valued F a) later in
      let other later := envy_terms (number_of b O) ea w (valued F a) later in
      Some {| terms := if (a <? b)%nat then own (other []) else other (own []);
              at_least := sum (fun i => w (- eb * v i)) (initial M a)
                          + sum (fun i => w (ea * v i)) (initial M b) - f - allowance M a eb |}
    else None.

  Definition plain_row (a b : agent) : option row :=
    match fairness M with Some EF => envy_row a b (fun m => m) 0 | _ => None end.

  Definition relief_row (a b : agent) (relief : Z) : option row :=
    let? _ := fairness M in
    if 0 <=? relief then envy_row a b (fun m => Z.min m relief) relief else None.

  Definition capped_row (a b : agent) (cap : Z) : option row :=
    relief_row a b (entitlement M a * cap).

  (** [given] says that the case at hand gives the owner a copy of good i. *)
  Definition surely_has (owner : agent) (i : item) (given : bool) : bool :=
    given || existsb (Nat.eqb i) (initial M owner).

  Definition without_row (a b : agent) (i : item) (given : bool) : option row :=
    let v := value M a i in
    if match fairness M with Some EFX => 0 <? v | Some EFX0 => 0 <=? v | _ => false end
       && surely_has b i given
    then envy_row a b (fun m => m) (theirs M a i) else None.

  Definition without_own_row (a b : agent) (i : item) (given : bool) : option row :=
    if match fairness M with Some EFX | Some EFX0 => value M a i <? 0 | _ => false end
       && surely_has a i given
    then envy_row a b (fun m => m) (mine M a b i) else None.
End Premises.
