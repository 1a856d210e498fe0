(** Multiplying out the ratios of Spec2.v changes no extension's validity. *)

From Coq Require Lqa.
From Envy Require Export Model.

Local Coercion inject_Z : Z >-> Q.

Lemma add_up_scaled (f : item -> Q) (g : item -> Z) (k : Q) l :
  (forall i, f i * k == g i)%Q -> (Format2.add_up f l * k == sum g l)%Q.
Proof.
  intros H. induction l; simpl; [ring|]. rewrite inject_Z_plus, <- IHl, <- H. ring.
Qed.

Lemma scaled_le (p q k : Q) (m n : Z) :
  (0 < k -> p * k == m -> q * k == n -> (p <= q <-> (m <= n)%Z))%Q.
Proof. intros Hk Hp Hq. now rewrite Zle_Qle, <- Hp, <- Hq, Qmult_le_r. Qed.

Lemma positive_ratio (n : Z) : 0 < n -> (0 < n)%Q.
Proof. now rewrite Zlt_Qlt. Qed.

Section Scaling.
  Variables (M : model) (v : agent -> item -> Q) (c : item -> Q) (S : option Q) (e : agent -> Q).

  (** The model with its amounts as ratios. *)
  Definition with_ratios : Format2.instance :=
    {| Format2.agent_count := agent_count M; Format2.good_count := good_count M;
       Format2.value := v; Format2.initial := initial M; Format2.supply := supply M;
       Format2.budget := budget M; Format2.limits := limits M; Format2.hand_out := hand_out M;
       Format2.cost := c; Format2.spend := S; Format2.entitlement := e;
       Format2.fairness := fairness M; Format2.tolerance := tolerance M |}.

  Variables (cost_scale entitlement_scale : Z).

  Record scales_to : Prop := {
    value_scales : forall a i, (v a i * denominator M a == value M a i)%Q;
    cost_scales : 0 < cost_scale /\ forall r, (c r * cost_scale == cost M r)%Q;
    spend_scales : spend M = option_map (fun s => Qnum s * cost_scale / QDen s) S;
    entitlement_scales :
      0 < entitlement_scale /\ forall a, (e a * entitlement_scale == entitlement M a)%Q
  }.

  Hypothesis HM : sane M.
  Hypothesis Hscales : scales_to.
  Variable x : extension.

  Lemma total_cost_scales : (Format2.total_cost with_ratios x * cost_scale == total_cost M x)%Q.
  Proof.
    apply add_up_scaled. intros r. rewrite inject_Z_mult, <- (proj2 (cost_scales Hscales)).
    change (Format2.used with_ratios x r) with (used M x r). simpl. ring.
  Qed.

  Lemma view_scales a b : (Format2.view with_ratios x a b * denominator M a == view M x a b)%Q.
  Proof.
    unfold Format2.view, view. rewrite inject_Z_plus, Qmult_plus_distr_l.
    apply Qplus_comp; apply add_up_scaled; intros i;
      rewrite ?inject_Z_mult, <- (value_scales Hscales); simpl; ring.
  Qed.

  Lemma entitlement_positive a : (0 < e a)%Q.
  Proof.
    destruct (entitlement_scales Hscales) as [Hk%positive_ratio E].
    pose proof (positive_ratio _ (sane_entitlement M HM a)) as H. rewrite <- E in H. Lqa.nra.
  Qed.

  Lemma content_scales a b (f : Q) (g : Z) :
    (f * denominator M a == g)%Q -> Format2.content with_ratios x a b f <-> content M x a b g.
  Proof.
    intros Hf. rewrite content_iff. destruct (entitlement_scales Hscales) as [Hk E].
    pose proof (entitlement_positive a). pose proof (entitlement_positive b).
    assert (Ht : (tolerance M * QDen (tolerance M) == Qnum (tolerance M))%Q)
      by (unfold Qeq; simpl; Lia.lia).
    apply (scaled_le _ _ (e a * e b * entitlement_scale * denominator M a * QDen (tolerance M))).
    - repeat apply Qmult_lt_0_compat; trivial; apply positive_ratio; [trivial | apply HM | easy].
    - unfold Z.sub.
      rewrite !inject_Z_mult, inject_Z_plus, inject_Z_opp, <- view_scales, <- Hf, <- E.
      cbn [with_ratios Format2.entitlement]. field. Lqa.lra.
    - rewrite inject_Z_mult, inject_Z_plus, !inject_Z_mult, <- view_scales, <- Ht, <- E.
      cbn [with_ratios Format2.entitlement Format2.tolerance]. field. Lqa.lra.
  Qed.

  Lemma fair_scales a b : Format2.fair with_ratios x a b <-> fair M x a b.
  Proof.
    assert (Hzero := content_scales a b 0%Q 0 (Qmult_0_l _)).
    assert (Hitem := fun i => content_scales a b _ _ (value_scales Hscales a i)).
    assert (Hsign : forall i, (0 < v a i)%Q <-> 0 < value M a i).
    { intros i. rewrite Zlt_Qlt, <- (value_scales Hscales).
      pose proof (positive_ratio _ (sane_denominator M HM a)). change (inject_Z 0) with 0%Q.
      split; intros; Lqa.nra. }
    unfold Format2.fair, fair. cbn [with_ratios Format2.fairness Format2.value].
    destruct (fairness M); rewrite ?Hzero; try setoid_rewrite Hitem; try setoid_rewrite Hsign;
      reflexivity.
  Qed.

  Lemma spend_kept :
    (forall s, S = Some s -> Format2.total_cost with_ratios x <= s)%Q
    <-> within (spend M) (total_cost M x).
  Proof.
    rewrite (spend_scales Hscales). pose proof total_cost_scales as E.
    set (total := Format2.total_cost _ _) in *. clearbody total.
    destruct S as [s|]; [|easy]. cbn [option_map within]. rewrite le_div_iff by easy.
    transitivity (total <= s)%Q; [split; [auto | now intros ? ? [= <-]]|].
    apply (scaled_le _ _ (cost_scale * QDen s)%Q).
    - apply Qmult_lt_0_compat; apply positive_ratio; [apply Hscales | easy].
    - rewrite inject_Z_mult, <- E. ring.
    - unfold Qeq. simpl. Lia.lia.
  Qed.

  Theorem scaling_exact : Format2.valid with_ratios x <-> keeps M x.
  Proof.
    split; intros []; split; trivial; try now apply spend_kept.
    all: intros; apply fair_scales; auto.
  Qed.
End Scaling.

(** More tolerance never hurts. *)
Lemma tolerance_mono R x (s t : Q) :
  (forall a, 0 < Format2.entitlement R a)%Q -> (s <= t)%Q ->
  Format2.valid (Format2.with_tolerance R s) x -> Format2.valid (Format2.with_tolerance R t) x.
Proof.
  intros He Hst [? ? ? ? ? ? Hfair]. split; trivial. intros a b Ha Hb Hab.
  assert (H : forall f, Format2.content (Format2.with_tolerance R s) x a b f ->
                        Format2.content (Format2.with_tolerance R t) x a b f).
  { intros f H. eapply Qle_trans; [exact H|]. apply Qmult_le_compat_r.
    - now apply Qplus_le_r.
    - apply Qinv_le_0_compat, Qlt_le_weak, He. }
  generalize (Hfair a b Ha Hb Hab). unfold Format2.fair.
  cbn [Format2.with_tolerance Format2.fairness].
  destruct (Format2.fairness R); [auto | intros [|(i & ? & ?)]; eauto | ..];
    intros Hall; intros; now apply H, Hall.
Qed.
