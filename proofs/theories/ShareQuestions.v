(** For MMS and FEF1, instances that have no valid extension exactly when the property holds. *)

From Coq Require Import Lqa.
From Envy Require Export Questions.
Import Format3.

Section Shares.
  Variables (R : instance) (x : extension) (a : agent) (per_unit : positive).
  Hypothesis Hsteps : forall i, in_steps_of per_unit (value R a i).

  (** The takers hold nothing and have a's values, and each needs that much. *)
  Definition in_the_eyes_of (takers : nat) (pool : item -> Z) (all : bool) (limits : list limit)
                            (needed : Q) : instance :=
    {| agent_count := takers; good_count := item_count R; item_count := item_count R;
       value := fun _ => value R a; initial := fun _ => []; supply := fun i => Some (pool i);
       funded_by := fun _ => []; budget := None; limits := limits; hand_out := fun _ => all;
       cost := fun _ => 1%Q; spend := None; needs := fun _ => Some needed; least_total := None;
       entitlement := fun _ => 1%Q; fairness := None; tolerance := 0 |}.

  Lemma in_the_eyes_of_exact takers pool all limits needed y :
    let people := seq 0 takers in
    let given i := sum (fun k => y k i) people in
    valid (in_the_eyes_of takers pool all limits needed) y <->
    adds_only y /\
    (forall i, In i (items R) -> given i <= pool i /\ (all = true -> given i = pool i)) /\
    (forall l group these,
       In l limits -> In group (groups_of l people) -> In these (sets_of l (items R)) ->
       respects l 0 (added (items R) y group these)) /\
    forall k, In k people -> (needed <= worth_to R a (y k))%Q.
  Proof.
    intros people given. set (Q := in_the_eyes_of _ _ _ _ _).
    assert (Hgiven : forall i, used Q y i - paid Q y i = given i) by (intros; apply Z.sub_0_r).
    assert (Hview : forall k, view Q y k k == worth_to R a (y k)) by (intros; apply Qplus_0_l).
    split.
    - intros [? Hsupply _ Hhand _ Hlimits _ Hneeds _ _]. split; [|split; [|split]]; trivial.
      + intros i Hi. rewrite <- Hgiven. split; [now apply Hsupply | now intros [=]%(Hhand i Hi)].
      + intros l group these. rewrite <- (had_nothing group these) at 1. apply Hlimits.
      + intros k. rewrite <- Hview. apply Hneeds.
    - intros (? & Hpool & Hlimits & Hneeds). split; try easy.
      + intros i []%Hpool. now rewrite Hgiven.
      + intros i _. apply sum_nonneg. auto.
      + intros i [_ Hall]%Hpool ?. now rewrite Hgiven, Hall.
      + intros l group these. cbn [Q in_the_eyes_of initial]. rewrite had_nothing. apply Hlimits.
      + intros k ?%Hneeds. cbn [Q in_the_eyes_of needs if_stated]. now rewrite Hview.
  Qed.

  Lemma worth_in_steps copies : in_steps_of per_unit (worth_to R a copies).
  Proof. apply steps_add_up. auto using steps_times. Qed.

  Definition better_split (fraction : Q) : instance :=
    in_the_eyes_of (agent_count R) (everything R) true []
                   (next_step per_unit (own_value R x a / fraction)).

  Theorem better_split_exact fraction parts :
    (0 < fraction)%Q ->
    valid (better_split fraction) parts <->
    partition R parts /\
    forall k, In k (agents R) -> (own_value R x a < fraction * worth_to R a (parts k))%Q.
  Proof.
    intros Hfraction. unfold better_split. rewrite in_the_eyes_of_exact.
    assert (E : forall part, (next_step per_unit (own_value R x a / fraction) <= worth_to R a part
                              <-> own_value R x a < fraction * worth_to R a part)%Q).
    { intros part. rewrite next_step_exact, <- (Qmult_lt_l _ _ fraction), Qmult_div_r
        by (apply worth_in_steps || lra). easy. }
    setoid_rewrite E. split.
    - intros (? & Hpool & _ & ?). repeat split; trivial. intros i Hi. now apply Hpool.
    - intros [[? Hpool] ?]. split; [trivial|]. split; [|easy]. now intros i <-%Hpool.
  Qed.

  Theorem MMS_question fraction :
    (0 < fraction)%Q -> infeasible (better_split fraction) <-> MMS R fraction x a.
  Proof.
    intros H. apply infeasible_iff. now setoid_rewrite (fun y => better_split_exact _ y H).
  Qed.

  Theorem MMS_by_share fraction share :
    (0 < fraction)%Q -> maximin_share R a share ->
    MMS R fraction x a <-> (fraction * share <= own_value R x a)%Q.
  Proof.
    intros Hfraction [(best & Hbest & Hall) Hgreatest]. split.
    - intros H. apply Qnot_lt_le. intros Hless. apply H. exists best. split; trivial.
      intros k Hk%Hall. nra.
    - intros H (parts & (k & Hk & Hworst)%Hgreatest & Hbetter). apply Hbetter in Hk. nra.
  Qed.

  Definition for_one (l : limit) : limit :=
    {| binds := fun _ => true; covers := covers l; together := false; each := each l;
       minimum := minimum l; threshold := threshold l |}.

  Definition better_part (whole : item -> Z) : instance :=
    in_the_eyes_of 1 whole false (map for_one (upper_limits R a))
                   (own_value R x a + (1 # per_unit)).

  Theorem better_part_exact whole :
    (exists y, valid (better_part whole) y) <-> envies_a_part R x a whole.
  Proof.
    assert (E := fun part =>
      one_step_more _ _ _ (worth_in_steps part) (steps_view _ R x a a Hsteps)).
    unfold better_part. setoid_rewrite in_the_eyes_of_exact. cbn [seq]. split.
    - intros (y & Hy & Hpool & Hlimits & Hneeds). exists (y O). repeat split; trivial.
      + intros i [H _]%Hpool. simpl in H. lia.
      + intros l these Hl Hset. rewrite <- (Z.add_0_r (sum _ _)).
        apply (Hlimits (for_one l) [O] these); auto using in_map. now left.
      + apply E, Hneeds, in_eq.
    - intros (part & Hpart & Hwhole & Hhold & Hbetter%E). exists (fun _ => part).
      split; [now intros _|]. split; [|split]; trivial.
      + intros i ?%Hwhole. simpl. lia.
      + intros ? ? these (l & <- & Hl)%in_map_iff [<-|[]] Hset. unfold added.
        rewrite sum_cons, Z.add_0_r. now apply (Hhold l).
  Qed.

  Theorem FEF1_question b :
    let theirs := final_bundle R x b in
    FEF1 R x a b <->
    infeasible (better_part theirs) \/
    exists g, 0 < theirs g /\ infeasible (better_part (less_one g theirs)).
  Proof.
    cbv zeta. now setoid_rewrite (fun whole => infeasible_iff _ _ (better_part_exact whole)).
  Qed.

  (** So the whole bundle need not be asked about, unless it is empty. *)
  Theorem less_to_envy g whole :
    envies_a_part R x a (less_one g whole) -> envies_a_part R x a whole.
  Proof.
    intros (part & ? & Hwhole & ?). exists part. repeat split; try easy.
    intros i Hi%Hwhole. unfold less_one in Hi. destruct (i =? g)%nat; lia.
  Qed.

  (** Nor need a bundle that a does not envy even whole. *)
  Theorem no_part_beats_the_whole whole :
    (forall i, 0 <= value R a i)%Q -> (worth_to R a whole <= own_value R x a)%Q ->
    ~ envies_a_part R x a whole.
  Proof.
    intros Hvalues H (part & _ & Hwhole & _ & Hbetter).
    enough (worth_to R a part <= worth_to R a whole)%Q by lra.
    apply add_up_le. intros i Hi%Hwhole. rewrite Zle_Qle in Hi. specialize (Hvalues i). nra.
  Qed.
End Shares.
