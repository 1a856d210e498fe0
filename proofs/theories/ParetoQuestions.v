(** For PO-added and PO, an instance that has no valid extension exactly when the property holds. *)

From Coq Require Import Qminmax.
From Envy Require Export Questions.
Import Format3.

Section Pareto.
  Variables (R : instance) (x : extension) (per_unit : positive).
  Hypothesis Hsteps : forall a i, in_steps_of per_unit (value R a i).

  Definition one_step_above : Q := total_value R x + (1 # per_unit).

  Lemma dominates_iff new :
    (forall a, in_steps_of per_unit (new a)) ->
    dominates R new (own_value R x) <->
    (forall a, In a (agents R) -> own_value R x a <= new a)%Q /\
    (one_step_above <= add_up new (agents R))%Q.
  Proof.
    intros Hnew. unfold one_step_above, dominates, total_value.
    rewrite one_step_more by auto using steps_add_up, steps_view.
    split; intros [Hall H]; (split; [|apply (add_up_lt _ _ _ Hall)]); trivial.
  Qed.

  Definition raised (old : option Q) (new : Q) : option Q :=
    Some match old with Some n => Qmax n new | None => new end.

  Lemma raised_spec old new q :
    if_stated (raised old new) (fun n => n <= q)%Q <->
    if_stated old (fun n => n <= q)%Q /\ (new <= q)%Q.
  Proof. destruct old; simpl; [apply Q.max_lub_iff | tauto]. Qed.

  Definition better_extension : instance :=
    with_demands R (fun a => raised (needs R a) (own_value R x a))
                   (raised (least_total R) one_step_above).

  Theorem better_extension_exact y :
    valid better_extension y <->
    valid (without_fairness R) y /\ dominates R (own_value R y) (own_value R x).
  Proof.
    rewrite dominates_iff by (intros; now apply steps_view). split.
    - intros [? ? ? ? ? ? ? Hneeds []%raised_spec _].
      split; split; try easy; now intros a []%Hneeds%raised_spec.
    - intros ([? ? ? ? ? ? ? Hneeds] & Hall & Htotal). split; try easy; intros; apply raised_spec.
      + split; [now apply Hneeds | now apply Hall].
      + now split.
  Qed.

  Theorem PO_added_question : infeasible better_extension <-> PO_added R x.
  Proof. apply infeasible_iff. now setoid_rewrite better_extension_exact. Qed.

  Definition only_held (i : item) : bool := (0 <? all_held R i) && (in_pool R i =? 0).

  (** A held item of which the pool has more must still be given out as often as it is held. *)
  Definition held_minimum (i : item) : limit :=
    {| binds := fun _ => true; covers := Nat.eqb i; together := true; each := false;
       minimum := true; threshold := all_held R i |}.

  Definition partly_held (i : item) : bool :=
    (0 <? all_held R i) && negb (in_pool R i =? 0) && negb (hand_out R i).

  Definition better_allocation : instance :=
    {| agent_count := agent_count R; good_count := item_count R; item_count := item_count R;
       value := value R; initial := fun _ => [];
       supply := fun i => Some (all_held R i + in_pool R i);
       funded_by := funded_by R; budget := None;
       limits := limits R ++ map held_minimum (filter partly_held (items R));
       hand_out := fun i => hand_out R i || only_held i; cost := fun _ => 1%Q; spend := None;
       needs := fun a => Some (own_value R x a); least_total := Some one_step_above;
       entitlement := fun _ => 1%Q; fairness := None; tolerance := 0 |}.

  Lemma held_minimum_spec y i group these :
    In i (items R) -> In group (groups_of (held_minimum i) (agents R)) ->
    In these (sets_of (held_minimum i) (items R)) ->
    respects (held_minimum i) 0 (added (items R) y group these) <-> all_held R i <= used R y i.
  Proof.
    intros Hi [<-|[]] [<-|[]]. unfold respects, added.
    cbn [held_minimum minimum threshold binds covers].
    rewrite sum_filter, (sum_ext _ (fun a => y a i)), Z.sub_0_r; [easy|].
    intros a _. now apply sum_at.
  Qed.

  Lemma better_allocation_demands y :
    dominates R (fun a => worth_to R a (y a)) (own_value R x) <->
    (forall a, In a (agents R) -> own_value R x a <= view better_allocation y a a)%Q /\
    (one_step_above <= total_value better_allocation y)%Q.
  Proof.
    rewrite <- (dominates_iff (fun a => view better_allocation y a a))
      by (intros; apply steps_view, Hsteps).
    assert (E : forall a, view better_allocation y a a == worth_to R a (y a))
      by (intros; apply Qplus_0_l).
    unfold dominates. now setoid_rewrite E.
  Qed.

  Lemma all_held_nonneg i : 0 <= all_held R i.
  Proof. apply sum_nonneg. intros a _. apply sum_nonneg. intros j _. now destruct (i =? j)%nat. Qed.

  Lemma better_allocation_is_valid y :
    allocation R y -> dominates R (fun a => worth_to R a (y a)) (own_value R x) ->
    valid better_allocation y.
  Proof.
    intros [Hcounts Hcopies Hlimits] []%(proj1 (better_allocation_demands y)).
    cbv zeta in Hcopies. split; try easy; change (used better_allocation) with (used R);
      change (paid better_allocation) with (paid_into R); cbn [better_allocation supply hand_out].
    - intros i ?%Hcopies. simpl. lia.
    - intros i ?%Hcopies. pose proof (all_held_nonneg i). lia.
    - intros i [? Hall]%Hcopies [?%Hall|Honly]%orb_true_iff; f_equal; unfold only_held in *; lia.
    - intros l group these [Hl|(i & <- & [Hi _]%filter_In)%in_map_iff]%in_app_or Hgroup Hset;
        cbn [better_allocation initial]; rewrite had_nothing; [now apply Hlimits|].
      apply held_minimum_spec; trivial. apply Hcopies in Hi. enough (0 <= paid_into R y i) by lia.
      apply sum_nonneg. intros p _. destruct (p <? _)%nat; [apply sum_nonneg; auto | easy].
  Qed.

  Theorem PO_question_sound : infeasible better_allocation -> PO R x.
  Proof. intros H (y & ? & ?). now apply (H y), better_allocation_is_valid. Qed.

  Hypothesis Hpool : forall i, 0 <= in_pool R i.

  (** Format 3 cannot say that both the held copies and what is paid in are given out, unless the
      rest of the pool is too. *)
  Hypothesis Hfunds : forall i, In i (items R) -> partly_held i = true -> funded_by R i = [].

  Theorem better_allocation_exact y :
    valid better_allocation y <->
    allocation R y /\ dominates R (fun a => worth_to R a (y a)) (own_value R x).
  Proof.
    split; [|now intros []; apply better_allocation_is_valid].
    intros [Hcounts Hsupply Hpaid Hhand _ Hlimits _ Hneeds Htotal _].
    split; [|now apply better_allocation_demands].
    cbn [better_allocation initial limits] in Hlimits. setoid_rewrite had_nothing in Hlimits.
    split; trivial; [|intros; apply Hlimits; auto using in_or_app].
    intros i Hi. generalize (Hsupply i Hi) (Hpaid i Hi) (Hhand i Hi) (all_held_nonneg i).
    change (used better_allocation) with (used R).
    change (paid better_allocation) with (paid_into R).
    cbn [better_allocation supply hand_out within]. cbv zeta.
    assert (Hpartly : partly_held i = true -> all_held R i + paid_into R y i <= used R y i).
    { intros H. unfold paid_into. rewrite Hfunds, Z.add_0_r by trivial.
      eapply held_minimum_spec, Hlimits; try apply in_eq; trivial.
      now apply in_or_app, or_intror, in_map, filter_In. }
    intros ? ? Hall ?. specialize (Hpool i).
    assert (hand_out R i || only_held i = true ->
            all_held R i + in_pool R i = used R y i - paid_into R y i) by now intros [=]%Hall.
    unfold partly_held, only_held in *. destruct (hand_out R i); lia.
  Qed.

  Theorem PO_question : infeasible better_allocation <-> PO R x.
  Proof. apply infeasible_iff. now setoid_rewrite better_allocation_exact. Qed.
End Pareto.
