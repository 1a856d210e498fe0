(** The step g(a) in which an agent's view can change, and the classes of proportional agents. *)

From Envy Require Export Slack.

Definition gcd_of {A} (f : A -> Z) (l : list A) : Z := fold_right (fun a g => Z.gcd (f a) g) 0 l.

Lemma gcd_of_nonneg {A} (f : A -> Z) l : 0 <= gcd_of f l.
Proof. destruct l; simpl; [lia | apply Z.gcd_nonneg]. Qed.

Lemma gcd_of_divides {A} (f : A -> Z) l a : In a l -> (gcd_of f l | f a).
Proof.
  induction l as [|b l IH]; simpl; [tauto|]. intros [->|H]; [apply Z.gcd_divide_l|].
  eapply Z.divide_trans; [apply Z.gcd_divide_r | auto].
Qed.

Lemma gcd_of_proportional {A} (f g : A -> Z) p q l :
  0 <= p -> 0 <= q -> (forall a, In a l -> q * f a = p * g a) -> q * gcd_of f l = p * gcd_of g l.
Proof.
  intros Hp Hq. induction l as [|a l IH]; simpl; intros H; [lia|].
  rewrite <- !Z.gcd_mul_mono_l_nonneg, H, IH; auto.
Qed.

Section Classes.
  Variable P : instance.

  (** g(a), taken over all goods. *)
  Definition grain (a : agent) : Z := gcd_of (value P a) (goods P).

  Definition indifferent (a : agent) : bool := grain a =? 0.

  Definition same_class (a b : agent) : bool :=
    let ga := grain a in
    let gb := grain b in
    negb (ga =? 0) && negb (gb =? 0)
    && forallb (fun r => value P a r / ga =? value P b r / gb) (goods P).

  (** Free of division, so an indifferent agent is proportional to everybody. *)
  Definition proportional (a b : agent) : Prop :=
    forall r s, In r (goods P) -> In s (goods P) ->
      value P a r * value P b s = value P a s * value P b r.

  Lemma grain_nonneg a : 0 <= grain a.
  Proof. apply gcd_of_nonneg. Qed.

  Lemma grain_divides_worth a y : (grain a | worth P a y).
  Proof.
    unfold worth. generalize (gcd_of_divides (value P a) (goods P)). fold (grain a).
    induction (goods P); simpl; intros H; [apply Z.divide_0_r|].
    apply Z.divide_add_r; auto using Z.divide_mul_l.
  Qed.

  Lemma indifferent_worth a y : indifferent a = true -> worth P a y = 0.
  Proof. intros H%Z.eqb_eq. destruct (grain_divides_worth a y). lia. Qed.

  (** Bézout's identity. *)
  Lemma grain_attained a : exists y, worth P a y = grain a.
  Proof.
    enough (H : forall l, incl l (goods P) -> exists y, worth P a y = gcd_of (value P a) l)
      by apply H, incl_refl.
    induction l as [|r l IH]; simpl; intros Hl.
    - exists (fun _ => 0). apply sum_zero. lia.
    - apply incl_cons_inv in Hl as [Hr [y Hy]%IH].
      destruct (Z.gcd_bezout (value P a r) (gcd_of (value P a) l) _ eq_refl) as (u & v & <-).
      exists (fun s => u * one r s + v * y s).
      now rewrite worth_add, !worth_scale, worth_one, Hy.
  Qed.

  Lemma same_class_spec a b :
    same_class a b = true <->
    0 < grain a /\ 0 < grain b /\
    forall r, In r (goods P) -> grain b * value P a r = grain a * value P b r.
  Proof.
    unfold same_class. rewrite !andb_true_iff, !negb_true_iff, !Z.eqb_neq, forallb_forall.
    pose proof (grain_nonneg a). pose proof (grain_nonneg b).
    assert (E : grain a <> 0 -> grain b <> 0 -> forall r, In r (goods P) ->
      (value P a r / grain a =? value P b r / grain b) = true <->
      grain b * value P a r = grain a * value P b r).
    { intros Ha Hb r Hr.
      destruct (gcd_of_divides (value P a) _ r Hr) as [u ->].
      destruct (gcd_of_divides (value P b) _ r Hr) as [v ->].
      fold (grain a) (grain b). rewrite Z.eqb_eq, !Z.div_mul by assumption.
      rewrite <- (Z.mul_cancel_l u v (grain a * grain b)); lia. }
    split; [intros ((Ha & Hb) & Hr) | intros (Ha & Hb & Hr)];
      repeat split; try lia; intros r Hin; apply E; auto; lia.
  Qed.

  Lemma same_class_sym a b : same_class a b = true -> same_class b a = true.
  Proof.
    rewrite !same_class_spec. intros (Ha & Hb & H). repeat split; trivial.
    intros r Hr. symmetry. auto.
  Qed.

  Lemma same_class_trans a b c :
    same_class a b = true -> same_class b c = true -> same_class a c = true.
  Proof.
    unfold same_class. rewrite !andb_true_iff, !forallb_forall.
    intros ((Ha & _) & Hab) ((_ & Hc) & Hbc). repeat split; trivial.
    intros r Hr. specialize (Hab r Hr). apply Z.eqb_eq in Hab as ->. auto.
  Qed.

  (** The worth of a bundle in steps of g(a). A whole class agrees on it. *)
  Definition level (a : agent) (y : item -> Z) : Z := worth P a y / grain a.

  Lemma worth_level a y : worth P a y = grain a * level a y.
  Proof.
    unfold level. destruct (grain_divides_worth a y) as [k ->].
    destruct (Z.eq_dec (grain a) 0) as [->|]; [lia | rewrite Z.div_mul; lia].
  Qed.

  Lemma same_class_level a b y : same_class a b = true -> level a y = level b y.
  Proof.
    intros (Ha & Hb & H%(worth_proportional P a b _ _ y))%same_class_spec.
    rewrite !worth_level in H. apply (Z.mul_cancel_l _ _ (grain a * grain b)); lia.
  Qed.

  (** w(a, b): how many steps b's additions may exceed a's. *)
  Definition weight (a b : agent) : Z := - gap P a b / grain a.

  Lemma slack_in_class x a b :
    same_class a b = true ->
    0 <= slack P x a b <-> level b (x b) - level a (x a) <= weight a b.
  Proof.
    intros H. rewrite <- (same_class_level a b _ H). apply same_class_spec in H as [Ha _].
    unfold slack, weight. rewrite !worth_level.
    pose proof (Z.div_mod (- gap P a b) (grain a)).
    pose proof (Z.mod_pos_bound (- gap P a b) (grain a) Ha). nia.
  Qed.

  Lemma grain_positive a y : 0 < worth P a y -> 0 < grain a.
  Proof. rewrite worth_level. pose proof (grain_nonneg a). destruct (grain a); lia. Qed.

  (** Proportional agents are in one class if both want some bundle. *)
  Lemma proportional_same_class a b y :
    proportional a b -> 0 < worth P a y -> 0 < worth P b y -> same_class a b = true.
  Proof.
    intros Hratio Ha Hb.
    assert (E : forall r, In r (goods P) -> worth P b y * value P a r = worth P a y * value P b r).
    { intros r Hr. rewrite !(Z.mul_comm (worth _ _ _)). unfold worth. rewrite <- !sum_scale.
      apply sum_ext. intros s Hs. rewrite !Z.mul_assoc, (Hratio r s Hr Hs). lia. }
    assert (Hgrain : worth P b y * grain a = worth P a y * grain b)
      by (apply gcd_of_proportional; trivial; lia).
    apply same_class_spec. repeat split; eauto using grain_positive.
    intros r Hr%E. apply (Z.mul_cancel_l _ _ (worth P a y)); [lia|].
    rewrite Z.mul_assoc, <- Hgrain. apply (f_equal (Z.mul (grain a))) in Hr. lia.
  Qed.

  (** With no negative value these are the paper's classes, once the indifferent are set aside. *)
  Theorem same_class_iff_proportional a b :
    nonnegative_values P -> indifferent a = false -> indifferent b = false ->
    same_class a b = true <-> proportional a b.
  Proof.
    intros Hvalues Ha%Z.eqb_neq Hb%Z.eqb_neq. rewrite same_class_spec.
    pose proof (grain_nonneg a). pose proof (grain_nonneg b). split.
    - intros (_ & _ & E) r s Hr Hs. apply (Z.mul_cancel_l _ _ (grain b) Hb).
      rewrite !Z.mul_assoc, !E by assumption. lia.
    - intros E. repeat split; try lia. intros r Hr. rewrite !(Z.mul_comm (grain _)).
      apply gcd_of_proportional; auto. intros s Hs. rewrite (E r s Hr Hs). lia.
  Qed.
End Classes.
