(** Multiplying out the ratios of Spec3.v changes no extension's validity. *)

From Coq Require Lqa.
From Envy Require Export Model Decimals.

Local Coercion inject_Z : Z >-> Q.

Lemma add_up_scaled (f : item -> Q) (g : item -> Z) (k : Q) l :
  (forall i, f i * k == g i)%Q -> (add_up f l * k == sum g l)%Q.
Proof.
  intros H. induction l; simpl; [ring|]. rewrite inject_Z_plus, <- IHl, <- H. ring.
Qed.

Lemma scaled_le (p q k : Q) (m n : Z) :
  (0 < k -> p * k == m -> q * k == n -> (p <= q <-> (m <= n)%Z))%Q.
Proof. intros Hk Hp Hq. now rewrite Zle_Qle, <- Hp, <- Hq, Qmult_le_r. Qed.

Lemma positive_ratio (n : Z) : 0 < n -> (0 < n)%Q.
Proof. now rewrite Zlt_Qlt. Qed.

Lemma in_whole_steps (p : Q) (k m : Z) : 0 < k -> (p * k == m)%Q -> (p == m # Z.to_pos k)%Q.
Proof. unfold Qeq. simpl. intros Hk E. rewrite Z2Pos.id; lia. Qed.

(** A bound on a whole number of steps can be rounded to one. *)
Lemma round_down_exact (p : Q) (k m : Z) bound :
  0 < k -> (p * k == m)%Q ->
  if_stated bound (fun most => p <= most)%Q <-> within (option_map (round_down k) bound) m.
Proof.
  intros Hk E%in_whole_steps; trivial. destruct bound; [|easy]. cbn [if_stated option_map within].
  unfold round_down. rewrite E, le_div_iff by easy. unfold Qle. simpl. now rewrite Z2Pos.id.
Qed.

Lemma round_up_exact (p : Q) (k m : Z) bound :
  0 < k -> (p * k == m)%Q ->
  if_stated bound (fun least => least <= p)%Q
  <-> if_stated (option_map (round_up k) bound) (fun least => least <= m).
Proof.
  intros Hk E%in_whole_steps; trivial. destruct bound as [q|]; [|easy]. cbn [if_stated option_map].
  pose proof (le_div_iff (- m) (- Qnum q * k) (QDen q) eq_refl).
  rewrite E. unfold round_up, Qle. cbn [Qnum Qden]. rewrite Z2Pos.id; lia.
Qed.

Section Scaling.
  Variables (M : model) (v : agent -> item -> Q) (c : item -> Q) (S : option Q)
            (n : agent -> option Q) (T : option Q) (e : agent -> Q).

  (** The model with its amounts as ratios. *)
  Definition with_ratios : Format3.instance :=
    {| Format3.agent_count := agent_count M; Format3.good_count := good_count M;
       Format3.item_count := item_count M; Format3.value := v; Format3.initial := initial M;
       Format3.supply := supply M; Format3.funded_by := funded_by M; Format3.budget := budget M;
       Format3.limits := limits M; Format3.hand_out := hand_out M; Format3.cost := c;
       Format3.spend := S; Format3.needs := n; Format3.least_total := T; Format3.entitlement := e;
       Format3.fairness := fairness M; Format3.tolerance := tolerance M |}.

  Variables (value_scale cost_scale entitlement_scale : Z).

  Record scales_to : Prop := {
    value_scales : forall a i, (v a i * denominator M a == value M a i)%Q;
    step_scales : 0 < value_scale /\ forall a, envy_steps_in M a * denominator M a = value_scale;
    cost_scales : 0 < cost_scale /\ forall r, (c r * cost_scale == cost M r)%Q;
    spend_scales : spend M = option_map (round_down cost_scale) S;
    needs_scale : forall a, needs M a = option_map (round_up (denominator M a)) (n a);
    total_scales : least_total M = option_map (round_up value_scale) T;
    entitlement_scales :
      0 < entitlement_scale /\ forall a, (e a * entitlement_scale == entitlement M a)%Q
  }.

  Hypothesis HM : sane M.
  Hypothesis Hscales : scales_to.
  Variable x : extension.

  Lemma total_cost_scales : (Format3.total_cost with_ratios x * cost_scale == total_cost M x)%Q.
  Proof.
    apply add_up_scaled. intros r. rewrite inject_Z_mult, <- (proj2 (cost_scales Hscales)).
    change (Format3.used with_ratios x r) with (used M x r). simpl. ring.
  Qed.

  Lemma view_scales a b : (Format3.view with_ratios x a b * denominator M a == view M x a b)%Q.
  Proof.
    unfold Format3.view, view. rewrite inject_Z_plus, Qmult_plus_distr_l.
    apply Qplus_comp; apply add_up_scaled; intros i;
      rewrite ?inject_Z_mult, <- (value_scales Hscales); simpl; ring.
  Qed.

  Lemma total_value_scales : (Format3.total_value with_ratios x * value_scale == total_value M x)%Q.
  Proof.
    apply add_up_scaled. intros a.
    rewrite <- (proj2 (step_scales Hscales) a), !inject_Z_mult, <- view_scales. ring.
  Qed.

  Lemma entitlement_positive a : (0 < e a)%Q.
  Proof.
    destruct (entitlement_scales Hscales) as [Hk%positive_ratio E].
    pose proof (positive_ratio _ (sane_entitlement M HM a)) as H. rewrite <- E in H. Lqa.nra.
  Qed.

  Lemma content_scales a b (own other : Q) (own' other' f : Z) :
    (own * denominator M a == own')%Q -> (other * denominator M a == other')%Q ->
    f = entitlement M a * other' - entitlement M b * own' ->
    Format3.content with_ratios x a b own other <-> content M x a b f.
  Proof.
    intros Hown Hother ->. destruct (entitlement_scales Hscales) as [Hk E].
    pose proof (entitlement_positive a). pose proof (entitlement_positive b).
    assert (Ht : (tolerance M * QDen (tolerance M) == Qnum (tolerance M))%Q)
      by (unfold Qeq; simpl; Lia.lia).
    transitivity (entitlement M a * QDen (tolerance M) * (view M x a b + - other')
                  <= entitlement M b * ((view M x a a + - own') * QDen (tolerance M)
                                        + Qnum (tolerance M) * denominator M a));
      [|rewrite content_iff; Lia.lia].
    apply (scaled_le _ _ (e a * e b * entitlement_scale * denominator M a * QDen (tolerance M))).
    - repeat apply Qmult_lt_0_compat; trivial; apply positive_ratio; [trivial | apply HM | easy].
    - rewrite !inject_Z_mult, inject_Z_plus, inject_Z_opp, <- view_scales, <- Hother, <- E.
      cbn [with_ratios Format3.entitlement]. field. Lqa.lra.
    - rewrite inject_Z_mult, inject_Z_plus, !inject_Z_mult, inject_Z_plus, inject_Z_opp,
        <- view_scales, <- Hown, <- Ht, <- E.
      cbn [with_ratios Format3.entitlement Format3.tolerance]. field. Lqa.lra.
  Qed.

  Lemma fair_scales notion a b : Format3.fair with_ratios x notion a b <-> fair M x notion a b.
  Proof.
    pose proof (Qmult_0_l (denominator M a)) as H0. pose proof (value_scales Hscales a) as Hv.
    assert (Hzero : Format3.content with_ratios x a b 0%Q 0%Q <-> content M x a b 0)
      by (apply (content_scales a b _ _ 0 0 _ H0 H0); Lia.lia).
    assert (Htheirs : forall i,
      Format3.content with_ratios x a b 0%Q (v a i) <-> content M x a b (theirs M a i))
      by (intros i; apply (content_scales a b _ _ 0 _ _ H0 (Hv i)); unfold theirs; Lia.lia).
    assert (Hmine : forall i,
      Format3.content with_ratios x a b (v a i) 0%Q <-> content M x a b (mine M a b i))
      by (intros i; apply (content_scales a b _ _ _ 0 _ (Hv i) H0); unfold mine; Lia.lia).
    pose proof (positive_ratio _ (sane_denominator M HM a)) as Hd.
    assert (Habove : forall i, (0 < v a i)%Q <-> 0 < value M a i).
    { intros i. rewrite Zlt_Qlt, <- Hv. change (inject_Z 0) with 0%Q. split; intros; Lqa.nra. }
    assert (Hbelow : forall i, (v a i < 0)%Q <-> value M a i < 0).
    { intros i. rewrite Zlt_Qlt, <- Hv. change (inject_Z 0) with 0%Q. split; intros; Lqa.nra. }
    pose proof (fun i => scaled_le _ _ _ 0 _ Hd H0 (Hv i)) as Hnot_below.
    unfold Format3.fair, fair. change (Format3.value with_ratios) with v.
    change (Format3.has with_ratios x) with (has M x). cbv zeta.
    set (in_ratios := Format3.content with_ratios x a b) in *. clearbody in_ratios.
    set (in_integers := content M x a b) in *. clearbody in_integers.
    destruct notion; rewrite ?Hzero; try (setoid_rewrite Htheirs; setoid_rewrite Hmine);
      [| | setoid_rewrite Habove; setoid_rewrite Hbelow
         | setoid_rewrite Hnot_below; setoid_rewrite Hbelow]; reflexivity.
  Qed.

  Theorem scaling_exact : Format3.valid with_ratios x <-> keeps M x.
  Proof.
    pose proof (round_down_exact _ _ _ S (proj1 (cost_scales Hscales)) total_cost_scales) as Hspend.
    pose proof (round_up_exact _ _ _ T (proj1 (step_scales Hscales)) total_value_scales) as Htotal.
    pose proof (fun a => round_up_exact _ _ _ (n a) (sane_denominator M HM a) (view_scales a a))
      as Hneeds.
    rewrite <- (spend_scales Hscales) in Hspend. rewrite <- (total_scales Hscales) in Htotal.
    setoid_rewrite <- (needs_scale Hscales) in Hneeds.
    split; intros []; (split; [trivial .. | now apply Hspend | | now apply Htotal |]);
      intros; (apply Hneeds || apply fair_scales); auto.
  Qed.
End Scaling.

(** More tolerance never hurts. *)
Lemma tolerance_mono R x (s t : Q) :
  (forall a, 0 < Format3.entitlement R a)%Q -> (s <= t)%Q ->
  Format3.valid (Format3.with_tolerance R s) x -> Format3.valid (Format3.with_tolerance R t) x.
Proof.
  intros He Hst [? ? ? ? ? ? ? ? ? Hfair]. split; trivial. intros n a b Hn Ha Hb Hab.
  assert (H : forall f g, Format3.content (Format3.with_tolerance R s) x a b f g ->
                          Format3.content (Format3.with_tolerance R t) x a b f g).
  { intros f g H. eapply Qle_trans; [exact H|]. apply Qmult_le_compat_r.
    - now apply Qplus_le_r.
    - apply Qinv_le_0_compat, Qlt_le_weak, He. }
  specialize (Hfair n a b Hn Ha Hb Hab). destruct n.
  - exact (H _ _ Hfair).
  - destruct Hfair as [Hc%H | [(i & Hi & Hc%H) | (i & Hi & Hc%H)]];
      [left; exact Hc | right; left | right; right]; exists i; exact (conj Hi Hc).
  - split; intros i Hi Hv; apply H; [exact (proj1 Hfair i Hi Hv) | exact (proj2 Hfair i Hi Hv)].
  - split; intros i Hi Hv; apply H; [exact (proj1 Hfair i Hi Hv) | exact (proj2 Hfair i Hi Hv)].
Qed.
