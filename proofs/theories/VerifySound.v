(** Every claim in an accepted answer is true of the instance as it is written. *)

From Envy Require Export Verify Claims DecimalsSound Scaling UpToOne.

Lemma looked_up_whole default entries k :
  exponent default = 0 -> makes_whole (table_scale entries) (lookup default entries k).
Proof.
  intros E. destruct (lookup_cases default entries k) as [->|H%(in_map snd)].
  - apply written_places; [|rewrite E]; apply places_spec.
  - now apply places_spec.
Qed.

Lemma integers_spec default entries k :
  exponent default = 0 ->
  ratio (lookup default entries k) * inject_Z (table_scale entries)
  == inject_Z (integers default entries k).
Proof. intros E. unfold integers. rewrite lookup_map. now apply scaled_spec, looked_up_whole. Qed.

Lemma integers_sign (test : decimal -> bool) default entries k :
  exponent default = 0 -> test default = true -> forallb (fun e => test (snd e)) entries = true ->
  exists d, test d = true /\ Z.sgn (integers default entries k) = Z.sgn (digits d).
Proof.
  intros E Hdefault H. exists (lookup default entries k). split.
  - destruct (lookup_cases default entries k) as [->|Hin]; trivial.
    exact (proj1 (forallb_forall _ _) H _ Hin).
  - unfold integers. rewrite lookup_map.
    apply scaled_sign; [apply scale_positive | now apply looked_up_whole].
Qed.

Lemma flawless_sane W :
  instance_flaw W = None -> sane (model_of W) /\ nonnegative_values (model_of W).
Proof.
  unfold instance_flaw. rewrite !both_pass, !need_passes.
  intros (_ & _ & _ & Hvalues & _ & _ & _ & _ & Hcosts & _ & Hentitlements & Htolerance & _).
  assert (Hnonnegative : nonnegative_values (model_of W)).
  { intros a i. cbn [model_of base value]. unfold cached. set (values := lookup [] _ a).
    destruct (integers_sign not_negative zero values i) as (d & Hd & E); trivial;
      [|unfold not_negative in Hd; lia].
    unfold values. destruct (lookup_cases [] (numbered (the_valuations W)) a) as [->|Hin]; trivial.
    apply forallb_forall. intros [j d] Hj. rewrite for_each_passes in Hvalues.
    apply Hvalues in Hin. rewrite for_each_passes in Hin. now apply Hin, need_passes in Hj. }
  repeat split; trivial; cbn [model_of denominator cost entitlement tolerance].
  - intros a. apply scale_positive.
  - intros r.
    destruct (integers_sign not_negative unity _ r eq_refl eq_refl Hcosts) as (d & Hd & E).
    unfold not_negative in Hd. lia.
  - intros a.
    destruct (integers_sign above_zero unity _ a eq_refl eq_refl Hentitlements) as (d & Hd & E).
    unfold above_zero in Hd. lia.
  - pose proof (ratio_sign (or_else zero (the_tolerance W))). unfold not_negative in Htolerance.
    lia.
Qed.

Lemma without_exhausted_describes W t : describes (without_exhausted W t) (extension_of t).
Proof.
  intros a r. unfold extension_of, without_exhausted. rewrite sum_filter. apply sum_ext.
  intros [[b s] n] _. destruct (Z.eqb_spec n 0) as [->|]; trivial.
  now destruct (same_variable _ _), (_ || _).
Qed.

Lemma in_steps_spec k d n : 0 < k -> in_steps k d = inl n -> ratio d == n # Z.to_pos k.
Proof.
  unfold in_steps. intros Hk. destruct (exactly k d) eqn:E; [|easy]. intros [= <-].
  apply exactly_sound in E. unfold Qeq in *. simpl in *. rewrite Z2Pos.id; lia.
Qed.

Lemma read_least_sound {B E} p q amount (proof : B -> E) minimality lower_bound claim
                       flag lowest own enough :
  read_least p q amount proof minimality lower_bound = inl claim ->
  least_holds flag lowest own enough claim ->
  if_stated minimality (fun b => amount b = inl own /\ enough own) /\
  if_stated lower_bound (fun b => exists s, amount b = inl s /\ lowest <= s < own /\ enough s) /\
  (flag = true -> minimality <> None).
Proof.
  destruct minimality as [b|], lower_bound as [b'|]; simpl; try destruct (amount _); try easy;
    intros [= <-]; simpl; intuition (subst; eauto; discriminate).
Qed.

Section Sound.
  Variable W : written_instance.
  Notation M := (model_of W).
  Notation R := (meaning W).
  Hypothesis HM : sane M.

  Lemma model_scales t :
    scales_to (with_tolerance M t) (Format2.value R) (Format2.cost R) (Format2.spend R)
              (Format2.entitlement R) (cost_steps W)
              (table_scale (or_else [] (the_entitlements W))).
  Proof.
    split; [| split; [apply scale_positive|] | | split; [apply scale_positive|]];
      try (intros; now apply integers_spec).
    simpl. now destruct (the_spend W).
  Qed.

  Lemma model_exact_with t x :
    0 <= Qnum t -> Format2.valid (Format2.with_tolerance R t) x <-> keeps (with_tolerance M t) x.
  Proof.
    intros Ht. exact (scaling_exact _ _ _ _ _ _ _ (sane_revised _ _ _ _ HM Ht) (model_scales t) x).
  Qed.

  Theorem model_exact x : Format2.valid R x <-> keeps M x.
  Proof. exact (model_exact_with (tolerance M) x (sane_tolerance M HM)). Qed.

  Lemma entitlements_positive a : (0 < Format2.entitlement R a)%Q.
  Proof. exact (entitlement_positive M _ _ _ _ _ _ HM (model_scales (tolerance M)) a). Qed.

  Lemma cost_in_steps x : Format2.total_cost R x == total_cost M x # Z.to_pos (cost_steps W).
  Proof.
    assert (H : Format2.total_cost R x * inject_Z (cost_steps W) == inject_Z (total_cost M x))
      by exact (total_cost_scales M _ _ _ _ _ _ (model_scales (tolerance M)) x).
    unfold Qeq in *. cbn [Qnum Qden Qmult inject_Z] in *.
    rewrite Z2Pos.id by apply scale_positive. lia.
  Qed.

  Lemma bound_sound (related : Q -> Q -> Prop) x b s :
    Proper (Qeq ==> Qeq ==> iff) related -> (forall k, related (s # k) (amount M x # k)) ->
    stated_amount W b = inl s -> (forall y, keeps M y -> s <= amount M y) ->
    bound_claims W related x b.
  Proof.
    intros Hproper. unfold stated_amount, bound_claims, least, amount. cbn [model_of priced].
    destruct (bound_size b), (bound_cost b), (the_costs W); try easy; cbn [present]; intros Hx E H.
    - injection E as ->. split; [apply Hx|]. intros y Hy%model_exact%H. now rewrite <- Zle_Qle.
    - apply in_steps_spec in E; [|apply scale_positive].
      split; [|intros y Hy%model_exact%H]; rewrite E, cost_in_steps; trivial.
      now apply Z.mul_le_mono_nonneg_r.
  Qed.

  Lemma tolerance_sound s stated :
    1 <= s -> stated == s # envy_steps W -> impossible (with_tolerance M (s - 1 # envy_steps W)) ->
    tolerance_needed W stated.
  Proof.
    intros Hs E H k Hk x Hx. apply (H x), model_exact_with; [simpl; lia|].
    revert Hx. apply tolerance_mono; [apply entitlements_positive|].
    rewrite E in Hk. unfold Qle, Qlt in *. cbn [Qnum Qden] in *.
    apply Z.mul_lt_mono_pos_r in Hk; [apply Z.mul_le_mono_nonneg_r|]; lia.
  Qed.

  Lemma steps_lt m n k : m < n -> (m # k < n # k)%Q.
  Proof. unfold Qlt. simpl. nia. Qed.

  Lemma written_sound flag claim ans :
    answer_of W claim = inl ans -> answer_holds M flag ans ->
    says W claim /\ (flag = true -> states_minimality claim).
  Proof.
    assert (Himpossible : impossible M -> Format2.infeasible R) by now intros H x ?%model_exact%H.
    destruct claim as [t minimality lower_bound | c [plan|] |];
      cbn [answer_of says states_minimality].
    - destruct (read_least _ _ _ _ _ _) eqn:E; [|easy]. intros [= <-] H.
      destruct (H _ (without_exhausted_describes W t)) as [Hvalid%model_exact Hleast].
      destruct (read_least_sound _ _ _ _ _ _ _ _ _ _ _ E Hleast) as (Hmin & Hlow & Hflag).
      split; [split; [|split]|]; trivial.
      + destruct minimality; [|easy]. destruct Hmin.
        eapply bound_sound; eauto; [solve_proper | reflexivity].
      + destruct lower_bound; [|easy]. destruct Hlow as (s & ? & [] & ?).
        eapply bound_sound; eauto using steps_lt. apply Qlt_compat.
    - destruct (in_steps _ _) as [n|] eqn:Ht; [|easy].
      destruct (read_least _ _ _ _ _ _) eqn:E; [|easy].
      intros [= <-] (Hno & Hn & Hplan & Hleast). apply in_steps_spec in Ht; [|easy].
      destruct (read_least_sound _ _ _ _ _ _ _ _ _ _ _ E Hleast) as (Hmin & Hlow & Hflag).
      split; [|exact Hflag]. split; [auto|]. split; [eauto|]. split; [|split].
      + apply (tolerance_mono _ _ (n # envy_steps W)); [apply entitlements_positive | |].
        * rewrite Ht. apply Qle_refl.
        * apply model_exact_with, Hplan, without_exhausted_describes. simpl. lia.
      + destruct (closest_minimality plan); [|easy]. destruct Hmin as [Hs%in_steps_spec ?]; [|easy].
        split; [now rewrite Hs, Ht | apply (tolerance_sound n); trivial; lia].
      + destruct (closest_lower_bound plan); [|easy].
        destruct Hlow as (s & Hs%in_steps_spec & [] & ?); [|easy].
        split; [rewrite Hs, Ht; now apply steps_lt | now apply (tolerance_sound s)].
    - intros [= <-]. simpl. auto.
    - now intros [= <-].
  Qed.
End Sound.

Theorem verify_sound W k require_minimal A :
  verify W k require_minimal A = Accepted ->
  says (with_option W k) (the_claim A) /\
  (require_minimal = true -> states_minimality (the_claim A)).
Proof.
  unfold verify. destruct (instance_flaw W) eqn:Hflaw; [easy|].
  destruct (written_fault _ _ _) as [[]|] eqn:H; [easy|]. intros _.
  assert (HM : sane (model_of (with_option W k))) by now apply flawless_sane in Hflaw as [[] _].
  apply both_pass in H as [_ H]. destruct (answer_of _ _) eqn:E; [|easy].
  eauto using written_sound, answer_sound.
Qed.

(** The option --budget K adds just that condition. *)
Theorem option_exact W k x :
  Format2.valid (meaning (with_option W k)) x <->
  Format2.valid (meaning W) x /\ within k (Format2.size (meaning W) x).
Proof.
  split.
  - intros [? ? []%within_tighter]. now repeat split.
  - intros [[] Hk]. split; trivial. now apply within_tighter.
Qed.

Lemma verify_without_options W claim :
  instance_flaw W = None ->
  (exists ans, answer_of W claim = inl ans /\ answer_fault (model_of W) false ans = None) ->
  verify W None false {| answer_says_format_1 := false; the_claim := claim |} = Accepted.
Proof.
  intros Hflaw (ans & E & H). unfold verify, written_fault.
  replace (with_option W None) with W by now destruct W as [? ? ? ? []].
  cbn [answer_says_format_1 the_claim andb negb]. now rewrite Hflaw, E, H.
Qed.

(** Every valid extension is accepted. *)
Theorem verify_complete W x :
  instance_flaw W = None -> Format2.valid (meaning W) x ->
  exists t, verify W None false {| answer_says_format_1 := false;
                                   the_claim := SaysFeasible t None None |} = Accepted /\
            forall a r, In a (Format2.agents (meaning W)) -> In r (Format2.goods (meaning W)) ->
              extension_of t a r = x a r.
Proof.
  intros Hflaw Hx. destruct (flawless_sane W Hflaw) as [HM _]. apply model_exact in Hx; trivial.
  exists (tabulate (model_of W) x). split; [|apply (tabulate_spec (model_of W))].
  apply verify_without_options; trivial. eexists. split; [reflexivity|].
  replace (without_exhausted _ _) with (tabulate (model_of W) x).
  - cbn [answer_fault]. now rewrite extension_accepted.
  - generalize (tabulate_counts (model_of W) x (keeps_counts _ x Hx)).
    induction (tabulate _ _) as [|[[a r] n] t IH]; trivial. intros H.
    destruct (H a r n (in_eq _ _)) as (_ & Hr%is_good_spec & _).
    unfold without_exhausted in *. cbn [filter]. change ((r <? goods_in W)%nat = true) in Hr.
    rewrite Hr, orb_true_r, <- IH; trivial. intros ? ? ? ?. now apply H, in_cons.
Qed.

(** Theorem 3 for files: under EF or EF1, with any tolerance, if nothing bounds the goods and the
    entitlements are equal, then there is a valid extension or an accepted short certificate. *)
Theorem theorem_3_decides_ef1 W :
  let R := meaning W in
  instance_flaw W = None ->
  Format2.fairness R = EF \/ Format2.fairness R = EF1 ->
  Format2.budget R = None -> Format2.spend R = None ->
  (forall r, In r (Format2.goods R) ->
     Format2.supply R r = None /\ forall l, In l (Format2.limits R) -> covers l r = false) ->
  (forall a b, In a (Format2.agents R) -> In b (Format2.agents R) ->
     Format2.entitlement R a == Format2.entitlement R b) ->
  (exists x, Format2.valid R x) \/
  exists c, short c /\ verify W None false {| answer_says_format_1 := false;
                                              the_claim := SaysInfeasible c None |} = Accepted.
Proof.
  intros R Hflaw Hnotion Hbudget Hspend Hgoods Hequal.
  destruct (flawless_sane W Hflaw) as [HM Hvalues].
  destruct (theorem_3_up_to_one (model_of W) HM Hvalues) as [[x Hx] | (c & Hshort & H)].
  - split; trivial.
    + split; trivial. apply Hgoods.
    + intros l r Hl Hr. now apply Hgoods.
    + intros r [Hsupply _]%Hgoods. unfold instance_flaw in Hflaw.
      rewrite !both_pass, !need_passes in Hflaw.
      destruct Hflaw as (_ & _ & _ & _ & _ & _ & _ & H & _).
      apply not_true_is_false. intros Hr%member_spec. destruct (the_hand_out W); [|easy].
      apply andb_true_iff in H as [_ H]. apply (proj1 (forallb_forall _ _) H) in Hr.
      cbn [R meaning Format2.supply] in Hsupply. now rewrite Hsupply in Hr.
    + simpl in *. now destruct (the_spend W).
    + intros a b Ha Hb. apply inject_Z_injective. cbn [model_of entitlement].
      rewrite <- !integers_spec by trivial. apply Qmult_comp; [now apply Hequal | reflexivity].
  - left. exists x. now apply model_exact.
  - right. exists c. split; trivial. apply verify_without_options; trivial.
    eexists. split; [reflexivity | now apply at_part_passes].
Qed.
