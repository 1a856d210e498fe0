(** The problem: Section 2 of Bentert, Bredereck, Deltl, Jain and Kellerhals,
    "How to Resolve Envy by Adding Goods", IJCAI 2025. The paper's symbols stand on the right. *)

From Coq Require Export List ZArith.
Export ListNotations.
Open Scope Z_scope.

Definition sum {A} (f : A -> Z) (l : list A) : Z := fold_right (fun a s => f a + s) 0 l.

(** Agents and items are numbered from 0. The first items are the goods that may be added. *)
Notation agent := nat (only parsing).
Notation item := nat (only parsing).

Record instance := {
  agent_count : nat;                (* |A| *)
  good_count : nat;                 (* |R| *)
  value : agent -> item -> Z;       (* v_a(r) *)
  initial : agent -> list item;     (* σ(a) *)
  supply : item -> option Z;        (* #(r); None is unlimited *)
  budget : option Z                 (* k; None is no budget *)
}.

(** ρ(a, r): the number of copies of good r that agent a is given. *)
Definition extension := agent -> item -> Z.

Definition within (limit : option Z) (amount : Z) : Prop :=
  match limit with Some most => amount <= most | None => True end.

Section Problem.
  Variable P : instance.

  Definition agents : list agent := seq 0 (agent_count P).                     (* A *)
  Definition goods : list item := seq 0 (good_count P).                        (* R *)

  Definition held (a b : agent) : Z := sum (value P a) (initial P b).          (* v_a(σ(b)) *)
  Definition worth (a : agent) (copies : item -> Z) : Z :=                     (* v_a(ρ, b) *)
    sum (fun r => value P a r * copies r) goods.

  Definition envies (x : extension) (a b : agent) : Prop :=
    held a a + worth a (x a) < held a b + worth a (x b).

  Definition envy_free (x : extension) : Prop :=
    forall a b, In a agents -> In b agents -> ~ envies x a b.

  Definition used (x : extension) (r : item) : Z := sum (fun a => x a r) agents.
  Definition size (x : extension) : Z := sum (used x) goods.

  Definition adds_only (x : extension) : Prop := forall a r, 0 <= x a r.

  Record valid (x : extension) : Prop := {
    valid_counts : adds_only x;
    valid_supply : forall r, In r goods -> within (supply P r) (used x r);
    valid_budget : within (budget P) (size x);
    valid_envy : envy_free x
  }.

  Definition infeasible : Prop := forall x, ~ valid x.
  Definition needs_at_least (s : Z) : Prop := forall x, valid x -> s <= size x.

  (** The paper's hypotheses. Theorem 3 needs only the second, and soundness neither. *)
  Definition nonnegative_values : Prop := forall a r, 0 <= value P a r.
  Definition unlimited : Prop := budget P = None /\ forall r, In r goods -> supply P r = None.
End Problem.
