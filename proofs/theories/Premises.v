(** What a branch proof takes from the instance: first upper bounds, and the rows of its rules.
    [None] means that there is no such bound or row. *)

From Envy Require Export ExtensionCheck Rows.

Notation "'let?' a := e 'in' rest" := (match e with Some a => rest | None => None end)
  (at level 200, a pattern, only parsing).

Fixpoint entry_at {A} (l : list A) (k : Z) : option A :=
  match l with [] => None | a :: rest => if k =? 0 then Some a else entry_at rest (k - 1) end.

(** Each of these is worked out once, when it is first needed. *)
Record facts := {
  first_upper : Z -> option Z;
  valued : agent -> list (item * Z);
  own_held : agent -> Z;
  limit_at : Z -> option limit
}.

Section Premises.
  Variable M : model.

  Definition number_of (a : agent) (r : item) : Z :=
    Z.of_nat a * Z.of_nat (good_count M) + Z.of_nat r.

  Definition variable_at (k : Z) : variable :=
    let width := Z.of_nat (good_count M) in (Z.to_nat (k / width), Z.to_nat (k mod width)).

  Definition room_for (a : agent) (r : item) (l : limit) : option Z :=
    if covers l r then Some (room l (if each l then Nat.eqb r else covers l) (initial M a))
    else None.

  Definition affordable (r : item) : option Z :=
    let? most := spend M in if 0 <? cost M r then Some (most / cost M r) else None.

  Definition facts_of : facts :=
    let binding := cached (fun a => filter (fun l => binds l a) (limits M)) in
    {| first_upper := cached (fun k =>
         let (a, r) := variable_at k in
         if is_variable M (a, r)
         then fold_left (fun bound l => tighter bound (room_for a r l)) (binding a)
                        (tighter (tighter (supply M r) (budget M)) (affordable r))
         else None);
       valued := cached (fun a =>
         let v := value M a in
         filter (fun e => negb (snd e =? 0)) (map (fun r => (r, v r)) (goods M)));
       own_held := cached (fun a => held M a a);
       limit_at := cached (entry_at (limits M)) |}.

  Variable F : facts.

  Definition without_zeros (t : form) : form := filter (fun e => negb (snd e =? 0)) t.

  (** [w] turns a value into its weight. *)
  Definition weighted_envy_row (a b : agent) (w : Z -> Z) (f : Z) : option row :=
    if is_agent M a && is_agent M b && negb (a =? b)%nat then
      let ea := entitlement M a in
      let eb := entitlement M b in
      let v := value M a in
      let mine := map (fun e => (number_of a (fst e), eb * snd e)) (valued F a) in
      let theirs :=
        without_zeros (map (fun e => (number_of b (fst e), - ea * w (snd e))) (valued F a)) in
      Some {| terms := if (a <? b)%nat then mine ++ theirs else theirs ++ mine;
              at_least := ea * (sum (fun i => w (v i)) (initial M b) - f)
                          - eb * own_held F a - allowance M a eb |}
    else None.

  Definition envy_row (a b : agent) : option row :=
    match fairness M with EF => weighted_envy_row a b (fun v => v) 0 | _ => None end.

  Definition capped_row (a b : agent) (cap : Z) : option row :=
    if 0 <=? cap then weighted_envy_row a b (fun v => Z.min v cap) cap else None.

  (** [given] says that the case at hand gives b a copy of good i. *)
  Definition without_row (a b : agent) (i : item) (given : bool) : option row :=
    let f := value M a i in
    if match fairness M with EFX0 => true | EFX => 0 <? f | _ => false end
       && (given || existsb (Nat.eqb i) (initial M b))
    then weighted_envy_row a b (fun v => v) f else None.

  (** The sum of c(r) · x(a, r) over these agents and goods. *)
  Definition block (people : list agent) (things : list item) (c : item -> Z) : form :=
    let line := filter (fun e => negb (snd e =? 0)) (map (fun r => (r, c r)) things) in
    flat_map (fun a => map (fun e => (number_of a (fst e), snd e)) line) people.

  Definition supply_row (r : item) : option row :=
    if is_good M r then
      let? n := supply M r in
      Some {| terms := block (agents M) [r] (fun _ => -1); at_least := - n |}
    else None.

  Definition hand_out_row (r : item) : option row :=
    if is_good M r && hand_out M r then
      let? n := supply M r in Some {| terms := block (agents M) [r] (fun _ => 1); at_least := n |}
    else None.

  Definition budget_row : option row :=
    let? n := budget M in
    Some {| terms := block (agents M) (goods M) (fun _ => -1); at_least := - n |}.

  Definition spend_row : option row :=
    let? n := spend M in
    Some {| terms := block (agents M) (goods M) (fun r => - cost M r); at_least := - n |}.

  Definition limit_row (k : Z) (a : agent) : option row :=
    let? l := limit_at F k in
    if is_agent M a && binds l a && negb (each l)
    then Some {| terms := block [a] (goods M) (fun r => if covers l r then -1 else 0);
                 at_least := - room l (covers l) (initial M a) |}
    else None.
End Premises.
