(** The properties of a plan that take a search to settle, as the textbooks define them.
    ParetoQuestions.v and ShareQuestions.v turn each into an instance of format 3. *)

From Envy Require Export Spec3.
Import Format3.

(** A bundle is a number of copies of each item. *)
Notation bundle := (item -> Z) (only parsing).

Section Properties.
  Variable R : instance.

  Definition worth_to (a : agent) (copies : bundle) : Q :=
    add_up (fun i => value R a i * inject_Z (copies i))%Q (items R).

  Definition own_value (x : extension) (a : agent) : Q := view R x a a.

  Definition final_bundle (x : extension) (b : agent) : bundle :=
    fun i => had (initial R) [b] (Nat.eqb i) + if (i <? good_count R)%nat then x b i else 0.

  Definition all_held (i : item) : Z := had (initial R) (agents R) (Nat.eqb i).

  (** PO and MMS apply only to a finite pool. *)
  Definition in_pool (i : item) : Z :=
    match supply R i with Some n => if (i <? good_count R)%nat then n else 0 | None => 0 end.

  (** Worse for nobody, and better for somebody. *)
  Definition dominates (new old : agent -> Q) : Prop :=
    (forall a, In a (agents R) -> old a <= new a)%Q /\
    exists a, In a (agents R) /\ (old a < new a)%Q.

  (** ** Pareto optimality among the extensions: what is held stays. *)

  Definition with_demands (needs : agent -> option Q) (least_total : option Q) : instance :=
    {| agent_count := agent_count R; good_count := good_count R; item_count := item_count R;
       value := value R; initial := initial R; supply := supply R; funded_by := funded_by R;
       budget := budget R; limits := limits R; hand_out := hand_out R; cost := cost R;
       spend := spend R; needs := needs; least_total := least_total;
       entitlement := fun _ => 1%Q; fairness := None; tolerance := 0 |}.

  Definition without_fairness : instance := with_demands (needs R) (least_total R).

  Definition PO_added (x : extension) : Prop :=
    ~ exists y, valid without_fairness y /\ dominates (own_value y) (own_value x).

  (** ** Pareto optimality among all allocations. *)

  Definition paid_into (y : agent -> bundle) (i : item) : Z :=
    sum (fun p => if (p <? item_count R)%nat then used R y p else 0) (funded_by R i).

  (** All that is held or paid in is given out, and so is the pool where it must be handed out. *)
  Record allocation (y : agent -> bundle) : Prop := {
    allocation_counts : adds_only y;
    allocation_copies : forall i, In i (items R) ->
      let from_pool := used R y i - all_held i - paid_into y i in
      0 <= from_pool <= in_pool i /\ (hand_out R i = true -> from_pool = in_pool i);
    allocation_limits : forall l group these,
      In l (limits R) -> In group (groups_of l (agents R)) -> In these (sets_of l (items R)) ->
      respects l 0 (added (items R) y group these)
  }.

  Definition PO (x : extension) : Prop :=
    ~ exists y, allocation y /\ dominates (fun a => worth_to a (y a)) (own_value x).

  (** ** The maximin share (Budish, 2011), and its fractions. *)

  Definition is_payment (p : item) : bool :=
    existsb (fun r => existsb (Nat.eqb p) (funded_by R r)) (items R).

  Definition everything : bundle := fun i => if is_payment i then 0 else all_held i + in_pool i.

  (** Everything, in as many parts as there are agents. *)
  Definition partition (parts : agent -> bundle) : Prop :=
    adds_only parts /\ forall i, In i (items R) -> used R parts i = everything i.

  (** The greatest value, over all partitions, of the worst part. *)
  Definition maximin_share (a : agent) (share : Q) : Prop :=
    (exists parts, partition parts /\
       forall k, In k (agents R) -> share <= worth_to a (parts k))%Q /\
    forall parts, partition parts -> exists k, In k (agents R) /\ (worth_to a (parts k) <= share)%Q.

  (** ShareQuestions.v shows that this is: fraction · maximin share <= own value. *)
  Definition MMS (fraction : Q) (x : extension) (a : agent) : Prop :=
    ~ exists parts, partition parts /\
        forall k, In k (agents R) -> (own_value x a < fraction * worth_to a (parts k))%Q.

  (** ** Feasible EF1 (Dror, Feldman and Segal-Halevi, 2023). *)

  Definition upper_limits (a : agent) : list limit :=
    filter (fun l => binds l a && negb (minimum l))%bool (limits R).

  Definition may_hold (a : agent) (part : bundle) : Prop :=
    forall l these, In l (upper_limits a) -> In these (sets_of l (items R)) ->
      respects l 0 (sum (fun i => if these i then part i else 0) (items R)).

  Definition envies_a_part (x : extension) (a : agent) (whole : bundle) : Prop :=
    exists part, (forall i, 0 <= part i) /\ (forall i, In i (items R) -> part i <= whole i) /\
                 may_hold a part /\ (own_value x a < worth_to a part)%Q.

  Definition less_one (g : item) (whole : bundle) : bundle :=
    fun i => if (i =? g)%nat then whole i - 1 else whole i.

  Definition FEF1 (x : extension) (a b : agent) : Prop :=
    let theirs := final_bundle x b in
    ~ envies_a_part x a theirs \/
    exists g, 0 < theirs g /\ ~ envies_a_part x a (less_one g theirs).
End Properties.
