(** Every claim in an accepted answer is true of the instance as it is written. *)

From Envy Require Export Meaning Claims UpToOne.

Lemma without_exhausted_describes W t : describes (without_exhausted W t) (extension_of t).
Proof.
  intros a r. unfold extension_of, without_exhausted. rewrite sum_filter. apply sum_ext.
  intros [[b s] n] _. destruct (Z.eqb_spec n 0) as [->|]; trivial.
  now destruct (same_variable _ _), (_ || _).
Qed.

Lemma in_steps_spec k d n : 0 < k -> in_steps k d = inl n -> ratio d == n # Z.to_pos k.
Proof.
  unfold in_steps. intros Hk. destruct (exactly k d) eqn:E; [|easy]. intros [= <-].
  now apply in_whole_steps, exactly_sound.
Qed.

Lemma read_least_sound {B E} p q amount (proof : B -> E) minimality lower_bound claim
                       flag lowest own enough :
  read_least p q amount proof minimality lower_bound = inl claim ->
  least_holds flag lowest own enough claim ->
  if_stated minimality (fun b => amount b = inl own /\ enough own) /\
  if_stated lower_bound (fun b =>
    exists s, amount b = inl s /\ (if_stated lowest (fun n => n <= s) /\ s < own) /\ enough s) /\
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

  Let model_exact := model_exact W HM.
  Let model_exact_with := model_exact_with W HM.
  Let entitlements_positive := entitlements_positive W HM.

  Lemma bound_sound (related : Q -> Q -> Prop) x b s :
    Proper (Qeq ==> Qeq ==> iff) related ->
    (forall k, related (s # k) (amount M (spent M) x # k)) ->
    stated_amount W b = inl s -> none_below M (spent M) s -> bound_claims W related x b.
  Proof.
    intros Hproper. unfold stated_amount, bound_claims, least, none_below, spent.
    cbn [model_of priced].
    destruct (bound_size b), (bound_cost b), (the_costs W); try easy; cbn [present amount];
      intros Hx E H.
    - injection E as ->. split; [apply Hx|]. intros y Hy%model_exact%H. now rewrite <- Zle_Qle.
    - apply in_steps_spec in E; [|apply scale_positive].
      split; [|intros y Hy%model_exact%H]; rewrite E, cost_in_steps; trivial.
      now apply Z.mul_le_mono_nonneg_r.
  Qed.

  Lemma best_sound (related : Q -> Q -> Prop) x b s :
    Proper (Qeq ==> Qeq ==> iff) related -> (forall k, related (total_value M x # k) (- s # k)) ->
    stated_loss W b = inl s -> none_below M Loss s -> best_claims W related x b.
  Proof.
    unfold stated_loss, best_claims. intros Hproper Hx E H.
    destruct (in_steps _ _) as [t|] eqn:Ht; [injection E as <- | easy].
    apply in_steps_spec in Ht; [|easy]. rewrite Z.opp_involutive in Hx.
    split; [|intros y Hy%model_exact%H]; rewrite Ht, total_value_in_steps; trivial.
    apply Z.mul_le_mono_nonneg_r; [easy|]. now apply Z.opp_le_mono.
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

  Lemma written_sound minimal best claim ans :
    answer_of W claim = inl ans -> answer_holds M minimal best ans ->
    says W claim /\ (minimal = true -> states_minimality claim)
                 /\ (best = true -> states_maximality claim).
  Proof.
    assert (Himpossible : impossible M -> Format3.infeasible R) by now intros H x ?%model_exact%H.
    destruct claim as [t minimality lower_bound maximality upper_bound | c [plan|] |];
      cbn [answer_of says states_minimality states_maximality].
    - destruct (read_least InMinimality _ _ _ _ _) eqn:E; [|easy].
      destruct (read_least InMaximality _ _ _ _ _) eqn:E'; [|easy]. intros [= <-] H.
      destruct (H _ (without_exhausted_describes W t)) as (Hvalid%model_exact & Hleast & Hbest).
      destruct (read_least_sound _ _ _ _ _ _ _ _ _ _ _ E Hleast) as (Hmin & Hlow & Hflag).
      destruct (read_least_sound _ _ _ _ _ _ _ _ _ _ _ E' Hbest) as (Hmax & Hup & Hflag').
      split; [|now split]. split; [trivial|]. repeat split.
      + destruct minimality; [|easy]. destruct Hmin.
        eapply bound_sound; eauto; [solve_proper | reflexivity].
      + destruct lower_bound; [|easy]. destruct Hlow as (s & ? & [] & ?).
        eapply bound_sound; eauto using steps_lt. apply Qlt_compat.
      + destruct maximality; [|easy]. destruct Hmax.
        eapply best_sound; eauto; [solve_proper|]. intros k. simpl. now rewrite Z.opp_involutive.
      + destruct upper_bound; [|easy]. destruct Hup as (s & ? & [_ Hs] & ?).
        eapply best_sound; eauto; [apply Qlt_compat|]. intros k. apply steps_lt. simpl in Hs. lia.
    - destruct (in_steps _ _) as [n|] eqn:Ht; [|easy].
      destruct (read_least _ _ _ _ _ _) eqn:E; [|easy].
      intros [= <-] (Hno & Hn & Hplan & Hleast). apply in_steps_spec in Ht; [|easy].
      destruct (read_least_sound _ _ _ _ _ _ _ _ _ _ _ E Hleast) as (Hmin & Hlow & Hflag).
      split; [|now split]. split; [auto|]. split; [eauto|]. split; [|split].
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

Theorem verify_sound W k require_minimal require_best A :
  verify W k require_minimal require_best A = Accepted ->
  says (with_option W k) (the_claim A) /\
  (require_minimal = true -> states_minimality (the_claim A)) /\
  (require_best = true -> states_maximality (the_claim A)).
Proof.
  unfold verify. destruct (instance_flaw W) eqn:Hflaw; [easy|].
  destruct (written_fault _ _ _ _) as [[]|] eqn:H; [easy|]. intros _.
  assert (HM : sane (model_of (with_option W k))) by now apply flawless_sane in Hflaw as [].
  apply both_pass in H as [_ H]. destruct (answer_of _ _) eqn:E; [|easy].
  eauto using written_sound, answer_sound.
Qed.

(** The option --budget K adds just that condition. *)
Theorem option_exact W k x :
  Format3.valid (meaning (with_option W k)) x <->
  Format3.valid (meaning W) x /\ within k (Format3.size (meaning W) x).
Proof.
  split.
  - intros [? ? ? ? []%within_tighter]. now repeat split.
  - intros [[] Hk]. split; trivial. now apply within_tighter.
Qed.

Definition stating (claim : written_claim) : written_answer :=
  {| answer_format := None; the_claim := claim |}.

Lemma verify_without_options W claim :
  instance_flaw W = None ->
  (exists ans, answer_of W claim = inl ans /\ answer_fault (model_of W) false false ans = None) ->
  verify W None false false (stating claim) = Accepted.
Proof.
  intros Hflaw (ans & E & H). unfold verify, written_fault.
  replace (with_option W None) with W by now destruct W as [? ? ? ? ? []].
  cbn [stating answer_format the_claim is_before negb]. now rewrite Hflaw, E, H.
Qed.

(** Every valid extension is accepted. *)
Theorem verify_complete W x :
  instance_flaw W = None -> Format3.valid (meaning W) x ->
  exists t, verify W None false false (stating (SaysFeasible t None None None None)) = Accepted /\
            forall a r, In a (Format3.agents (meaning W)) -> In r (Format3.goods (meaning W)) ->
              extension_of t a r = x a r.
Proof.
  intros Hflaw Hx. pose proof (flawless_sane W Hflaw) as HM. apply model_exact in Hx; trivial.
  exists (tabulate (model_of W) x). split; [|apply (tabulate_spec (model_of W))].
  apply verify_without_options; trivial. eexists. split; [reflexivity|].
  replace (without_exhausted _ _) with (tabulate (model_of W) x).
  - now apply table_accepted.
  - generalize (tabulate_counts (model_of W) x (keeps_counts _ x Hx)).
    induction (tabulate _ _) as [|[[a r] n] t IH]; trivial. intros H.
    destruct (H a r n (in_eq _ _)) as (_ & Hr%is_good_spec & _).
    unfold without_exhausted in *. cbn [filter]. change ((r <? goods_in W)%nat = true) in Hr.
    rewrite Hr, orb_true_r, <- IH; trivial. intros ? ? ? ?. now apply H, in_cons.
Qed.

(** Theorem 3 for files: under EF or EF1, with values of any sign and any tolerance, if no other
    rule bounds the goods and the entitlements are equal, then there is a valid extension or an
    accepted short certificate. *)
Theorem theorem_3_decides_ef1 W :
  let R := meaning W in
  instance_flaw W = None ->
  Format3.fairness R = Some EF \/ Format3.fairness R = Some EF1 ->
  the_budget W = None -> the_spend W = None ->
  the_funds W = None -> the_needs W = None -> the_total_value W = None ->
  (forall r, In r (Format3.goods R) -> Format3.supply R r = None) ->
  (forall l, In l (Format3.limits R) ->
     minimum l = false /\ forall r, In r (Format3.goods R) -> covers l r = false) ->
  (forall a b, In a (Format3.agents R) -> In b (Format3.agents R) ->
     Format3.entitlement R a == Format3.entitlement R b) ->
  (exists x, Format3.valid R x) \/
  exists c, short c /\ verify W None false false (stating (SaysInfeasible c None)) = Accepted.
Proof.
  intros R Hflaw Hnotion Hbudget Hspend Hfunds Hneeds Htotal Hsupply Hlimits Hequal.
  pose proof (flawless_sane W Hflaw) as HM.
  assert (exists n, fairness (model_of W) = Some n /\ (n = EF \/ n = EF1)) as (n & Hn & Hwhich)
    by (destruct Hnotion; eauto).
  destruct (theorem_3_up_to_one (model_of W) n HM) as [[x Hx] | (c & Hshort & H)]; trivial.
  - split; trivial; cbn [model_of funded_by spend needs least_total entitlement];
      unfold cached, payments_into; rewrite ?Hfunds, ?Hspend, ?Hneeds, ?Htotal; try easy.
    intros a b Ha Hb. apply inject_Z_injective.
    rewrite <- !integers_spec by trivial. apply Qmult_comp; [now apply Hequal | reflexivity].
  - left. exists x. now apply model_exact.
  - right. exists c. split; trivial. apply verify_without_options; trivial.
    eexists. split; [reflexivity | now apply at_part_passes].
Qed.
