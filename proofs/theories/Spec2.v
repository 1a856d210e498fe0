(** The problem under the rules of real decisions: format 2 of docs/formats.md. Every amount is an
    exact ratio, and the notions of fairness read as in the textbooks. *)

From Coq Require Export QArith.
From Envy Require Export Spec.
Open Scope Z_scope.

Inductive notion := EF | EF1 | EFX | EFX0.

Definition add_up (f : item -> Q) (l : list item) : Q := fold_right (fun i s => f i + s)%Q 0%Q l.

Module Format2.
  (** [each] tells each_at_most from at_most. *)
  Record limit := { binds : agent -> bool; covers : item -> bool; each : bool; most : Z }.

  (** How many more of these items someone with this bundle may get. *)
  Definition room (l : limit) (these : item -> bool) (bundle : list item) : Z :=
    Z.max 0 (most l - sum (fun i => if these i then 1 else 0) bundle).

  Definition respects (l : limit) (goods bundle : list item) (given : item -> Z) : Prop :=
    let fits (these : item -> bool) :=
      sum (fun r => if these r then given r else 0) goods <= room l these bundle in
    if each l then forall i, covers l i = true -> fits (Nat.eqb i) else fits (covers l).

  Record instance := {
    agent_count : nat;
    good_count : nat;
    value : agent -> item -> Q;
    initial : agent -> list item;
    supply : item -> option Z;
    budget : option Z;
    limits : list limit;
    hand_out : item -> bool;
    cost : item -> Q;
    spend : option Q;
    entitlement : agent -> Q;
    fairness : notion;
    tolerance : Q
  }.

  Section Problem.
    Variables (R : instance) (x : extension).

    Definition agents : list agent := seq 0 (agent_count R).
    Definition goods : list item := seq 0 (good_count R).

    Definition used (r : item) : Z := sum (fun a => x a r) agents.
    Definition size : Z := sum used goods.
    Definition total_cost : Q := add_up (fun r => cost R r * inject_Z (used r))%Q goods.

    (** Item i is in b's final bundle. *)
    Definition has (b : agent) (i : item) : Prop := In i (initial R b) \/ In i goods /\ 0 < x b i.

    (** What a thinks of b's final bundle. *)
    Definition view (a b : agent) : Q :=
      add_up (value R a) (initial R b) + add_up (fun r => value R a r * inject_Z (x b r))%Q goods.

    (** a does not envy b, once that much is taken off b's bundle. *)
    Definition content (a b : agent) (taken_off : Q) : Prop :=
      ((view a b - taken_off) / entitlement R b <= (view a a + tolerance R) / entitlement R a)%Q.

    Definition fair (a b : agent) : Prop :=
      match fairness R with
      | EF => content a b 0
      | EF1 => content a b 0 \/ exists i, has b i /\ content a b (value R a i)
      | EFX => forall i, has b i -> (0 < value R a i)%Q -> content a b (value R a i)
      | EFX0 => forall i, has b i -> content a b (value R a i)
      end.

    Record valid : Prop := {
      valid_counts : adds_only x;
      valid_supply : forall r, In r goods -> within (supply R r) (used r);
      valid_budget : within (budget R) size;
      valid_limits : forall l a, In l (limits R) -> In a agents -> binds l a = true ->
        respects l goods (initial R a) (x a);
      valid_hand_out : forall r, In r goods -> hand_out R r = true -> supply R r = Some (used r);
      valid_spend : forall S, spend R = Some S -> (total_cost <= S)%Q;
      valid_fair : forall a b, In a agents -> In b agents -> a <> b -> fair a b
    }.
  End Problem.

  (** An instance of the paper's problem: none of the new keys is used. *)
  Definition plain (P : Spec.instance) : instance :=
    {| agent_count := Spec.agent_count P; good_count := Spec.good_count P;
       value := fun a i => inject_Z (Spec.value P a i);
       initial := Spec.initial P; supply := Spec.supply P; budget := Spec.budget P;
       limits := []; hand_out := fun _ => false; cost := fun _ => 1%Q; spend := None;
       entitlement := fun _ => 1%Q; fairness := EF; tolerance := 0 |}.
End Format2.
