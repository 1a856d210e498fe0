(** Every condition of validity but fairness, as a linear inequality. They are stated once: an
    extension is checked against them, and a branch proof takes its rows from them. *)

From Envy Require Export Answer.

(** A weighted count of added copies. There are three shapes, so that each is quick to add up. *)
Inductive tally :=
| Received (people : list agent) (rate : agent -> item -> Z)
| GivenOut (counted : agent -> bool) (rates : list (item * Z))
| Copies (a : agent) (r : item).

Inductive condition := AtLeast (n : Z) (t : tally) | AtMost (n : Z) (t : tally).

Fixpoint entry_at {A} (l : list A) (k : Z) : option A :=
  match l with [] => None | a :: rest => if k =? 0 then Some a else entry_at rest (k - 1) end.

Section Conditions.
  Variable M : model.

  (** given(r) − paid(r) *)
  Definition drawn (r : item) : tally :=
    GivenOut (fun _ => true) ((r, 1) :: map (fun p => (p, -1)) (funded_by M r)).

  Definition supply_condition (r : item) : option condition :=
    let? n := supply M r in Some (AtMost n (drawn r)).

  Definition hand_out_condition (r : item) : option condition :=
    if hand_out M r then let? n := supply M r in Some (AtLeast n (drawn r)) else None.

  Definition funds_condition (r : item) : option condition :=
    match funded_by M r with [] => None | _ => Some (AtLeast 0 (drawn r)) end.

  Definition needs_condition (a : agent) : option condition :=
    let? n := needs M a in Some (AtLeast (n - held M a a) (Received [a] (value M))).

  (** An objective's amount is [at_start], and [rate_of] for each added copy. *)
  Definition at_start (o : objective) : Z :=
    match o with
    | Loss => - sum (fun a => envy_steps_in M a * held M a a) (agents M)
    | _ => 0
    end.

  Definition rate_of (o : objective) (a : agent) (r : item) : Z :=
    match o with Size => 1 | Cost => cost M r | Loss => - envy_steps_in M a * value M a r end.

  Definition ceiling_condition (o : objective) : option condition :=
    let? n := ceiling M o in Some (AtMost (n - at_start o) (Received (agents M) (rate_of o))).

  (** A limit's group is named by its one agent, or by none if they count together. Likewise a set
      is named by its one item, or by none. *)
  Definition group_named (l : limit) (who : option agent) : option (list agent) :=
    match who with
    | Some a => if negb (together l) && is_agent M a && binds l a then Some [a] else None
    | None => if together l then Some (filter (binds l) (agents M)) else None
    end.

  Definition set_named (l : limit) (what : option item) : option (item -> bool) :=
    match what with
    | Some i => if each l && (i <? item_count M)%nat && covers l i then Some (Nat.eqb i) else None
    | None => if each l then None else Some (covers l)
    end.

  Definition limit_condition (l : limit) (who : option agent) (what : option item) :=
    let? group := group_named l who in
    let? these := set_named l what in
    let missing := threshold l - had (initial M) group these in
    let count := match who, what with
                 | Some a, Some i => Copies a i
                 | Some a, None => Received [a] (fun _ r => if these r then 1 else 0)
                 | None, Some i => GivenOut (binds l) [(i, 1)]
                 | None, None => GivenOut (binds l) (map (fun r => (r, 1)) (filter these (goods M)))
                 end in
    Some (if minimum l then AtLeast missing count else AtMost (Z.max 0 missing) count).

  (** The condition that a step names, if the instance has it. [limit_at] finds a limit. *)
  Definition condition_of (limit_at : Z -> option limit) (s : step) : option condition :=
    match s with
    | Supply r => if is_good M r then supply_condition r else None
    | HandOut r => if is_good M r then hand_out_condition r else None
    | Funds r => if is_good M r then funds_condition r else None
    | Budget => ceiling_condition Size
    | Spend => ceiling_condition Cost
    | TotalValue => ceiling_condition Loss
    | Limit k who what => let? l := limit_at k in limit_condition l who what
    | Needs a => if is_agent M a then needs_condition a else None
    | _ => None
    end.
End Conditions.
