(** Theorem 3 decides EF1 too, with any tolerance, when the goods are unlimited and the entitlements
    equal. Giving everybody one more of each good changes no difference, and makes the item that is
    taken off as large as it can be. *)

From Envy Require Export CheckerSound Completeness.

Record unrestricted (M : model) : Prop := {
  free_supply : unlimited M;
  free_of_funds : forall r, In r (goods M) -> funded_by M r = [];
  free_of_limits : forall l, In l (limits M) ->
    minimum l = false /\ forall r, In r (goods M) -> covers l r = false;
  free_of_spend : spend M = None;
  free_of_needs : forall a, In a (agents M) -> needs M a = None;
  free_of_total : least_total M = None;
  equal_entitlements : forall a b, In a (agents M) -> In b (agents M) ->
    entitlement M b = entitlement M a
}.

Section UpToOne.
  Variables (M : model) (n : notion).
  Hypothesis HM : sane M.
  Hypothesis Hfree : unrestricted M.
  Hypothesis Hfairness : fairness M = Some n.
  Hypothesis Hnotion : n = EF \/ n = EF1.

  Lemma one_more_of_each x : valid (relaxed M n) x -> keeps M (fun a r => x a r + 1).
  Proof.
    intros Hx. pose proof (valid_counts _ x Hx) as Hcounts. set (y a r := x a r + 1).
    assert (Hy : forall a r, 0 < y a r) by (intros a r; specialize (Hcounts a r); unfold y; lia).
    destruct Hfree as [[Hbudget Hsupply] Hfunds Hlimits Hspend Hneeds Htotal Hequal].
    split; rewrite ?Hbudget, ?Hspend, ?Htotal; try exact I.
    - intros a r. now apply Z.lt_le_incl.
    - intros r Hr. now rewrite Hsupply.
    - intros r Hr. unfold paid. rewrite Hfunds by trivial.
      apply sum_nonneg. auto using Z.lt_le_incl.
    - now intros r Hr%Hsupply ?%(sane_hand_out M HM).
    - intros l group these [Hmost Hcovers]%Hlimits _ Hset. unfold respects, added.
      rewrite Hmost, sum_zero; [lia|]. intros a _. apply sum_zero. intros r Hr%Hcovers.
      destruct (these r) eqn:E; trivial. now rewrite (set_members l _ _ r Hset E) in Hr.
    - intros a Ha. now rewrite Hneeds.
    - rewrite Hfairness. intros ? a b [= <-] Ha Hb Hab.
      assert (H : content M y a b (entitlement M a * forgiven M n a b)).
      { apply relaxed_slack; auto. pose proof (valid_slack _ x a b Hx Ha Hb).
        unfold slack, y in *. rewrite !worth_add. lia. }
      assert (Hhas : forall c i, may_have M c i -> has M y c i) by (intros c i []; red; auto).
      destruct Hnotion as [-> | ->]; [now rewrite Z.mul_0_r in H|].
      destruct (forgiven_spec M EF1 a b) as (_ & _ & _ & [E | [(i & ? & E) | (i & ? & E)]]);
        [easy | rewrite E in H ..].
      + left. now rewrite Z.mul_0_r in H.
      + right. left. eauto.
      + right. right. exists i. unfold mine. rewrite (Hequal a b), Z.mul_opp_comm; auto.
  Qed.

  (** EF1 can be reached exactly when EF can with the lowered gaps. *)
  Theorem up_to_one_iff_relaxed : (exists x, keeps M x) <-> exists x, valid (relaxed M n) x.
  Proof.
    split; intros [x Hx]; [exists x | eauto using one_more_of_each].
    split; [apply Hx | easy.. |]. intros a b Ha Hb. apply no_envy_iff, keeps_relaxed; trivial.
    now apply Hfree.
  Qed.

  Theorem theorem_3_up_to_one :
    (exists x, keeps M x) \/ exists c, short c /\ certificate_fault M c = None.
  Proof.
    destruct (theorem_3 (relaxed M n)) as [H | (c & Hshort & H)];
      [easy | left; now apply up_to_one_iff_relaxed | right].
    exists c. split; trivial.
    assert (Hequal : equally_entitled M (named_in c) = true).
    { apply short_refutes in H as [Hagents _]. destruct (named_in c); trivial.
      apply forallb_forall. intros b Hb. apply Z.eqb_eq, Hfree; apply Hagents; simpl; auto. }
    destruct c; [..|easy]; unfold certificate_fault; now rewrite Hfairness, H, Hequal.
  Qed.
End UpToOne.
