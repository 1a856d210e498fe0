(** Lemmas 1 and 2: envy between two agents when supply is unlimited. *)

From Envy Require Export Classes.

Section TwoAgents.
  Variable P : instance.

  Definition resolvable_between (a b : agent) : Prop :=
    exists x, adds_only x /\ ~ envies P x a b /\ ~ envies P x b a.

  Lemma resolvable_by_any_counts a b x :
    In a (agents P) -> In b (agents P) -> 0 <= slack P x a b -> 0 <= slack P x b a ->
    resolvable_between a b.
  Proof.
    intros Ha Hb Hab Hba. destruct (lift_counts P x) as (y & Hy & E).
    exists y. now rewrite !no_envy_iff, !E.
  Qed.

  (** a strictly prefers the first of two bundles, and b does not. *)
  Definition separable (a b : agent) : Prop :=
    exists first second,
      worth P a second < worth P a first /\ worth P b first <= worth P b second.

  (** Phase 2 of Theorem 3, corrected: everybody takes many copies of the bundle that it prefers,
      and a tie goes to the second. That ends a's envy of b and adds to nobody's. *)
  Lemma remove_envy a b x :
    separable a b ->
    exists y, 0 <= slack P y a b /\ forall c d, slack P x c d <= slack P y c d.
  Proof.
    intros (first & second & Ha & Hb).
    set (pick c := if worth P c second <? worth P c first then first else second).
    set (many := Z.abs (slack P x a b)).
    exists (fun c r => x c r + many * pick c r).
    assert (E : forall c d, slack P (fun c r => x c r + many * pick c r) c d =
                            slack P x c d + many * (worth P c (pick c) - worth P c (pick d))).
    { intros c d. unfold slack. rewrite !worth_add, !worth_scale. lia. }
    split; [|intros c d]; rewrite E; unfold pick.
    - rewrite (proj2 (Z.ltb_lt _ _) Ha), (proj2 (Z.ltb_ge _ _) Hb). nia.
    - assert (0 <= many) by apply Z.abs_nonneg. clearbody many. clear E Ha Hb.
      destruct (Z.ltb_spec (worth P c second) (worth P c first)), (_ <? _); nia.
  Qed.

  Lemma proportional_or_separable a b : proportional P a b \/ separable a b.
  Proof.
    apply all_pairs_or. intros r s Hr Hs.
    set (of_r t := value P b s * one r t). set (of_s t := value P b r * one s t).
    destruct (Z.lt_total (value P a r * value P b s) (value P a s * value P b r)) as [|[|]];
      [right; exists of_s, of_r | now left | right; exists of_r, of_s];
      unfold of_r, of_s; rewrite !worth_scale, !worth_one by assumption; lia.
  Qed.

  (** The paper lacks the case that b values no good. With any signs, b's values may also be a
      negative multiple of a's. In both, b does not want a bundle that a wants. *)
  Lemma separable_across_classes a b :
    indifferent P a = false -> same_class P a b = false -> separable a b.
  Proof.
    intros Ha%Z.eqb_neq Hclass. destruct (proportional_or_separable a b) as [H|]; trivial.
    destruct (grain_attained P a) as [y Hy]. pose proof (grain_nonneg P a).
    destruct (Z_lt_dec 0 (worth P b y)).
    - rewrite (proportional_same_class P a b y) in Hclass; [easy | trivial | lia ..].
    - exists y, (fun r => 0 * y r). rewrite !worth_scale. lia.
  Qed.

  Theorem lemma_1 a b :
    In a (agents P) -> In b (agents P) -> ~ proportional P a b -> resolvable_between a b.
  Proof.
    intros Ha Hb Hdiffer.
    destruct (proportional_or_separable a b) as [|Hab]; [contradiction|].
    destruct (proportional_or_separable b a) as [H|Hba].
    { elim Hdiffer. intros r s Hr Hs. specialize (H r s Hr Hs). lia. }
    destruct (remove_envy a b (fun _ _ => 0) Hab) as (x & Hx & _).
    destruct (remove_envy b a x Hba) as (y & Hy & Hkept).
    apply (resolvable_by_any_counts a b y); trivial. specialize (Hkept a b). lia.
  Qed.

  (** The paper's α is p / q, so the last condition reads T <= -α γ(b, a). *)
  Theorem lemma_2 a b p q :
    In a (agents P) -> In b (agents P) -> a <> b -> 0 < p -> 0 < q ->
    (forall r, In r (goods P) -> q * value P a r = p * value P b r) ->
    resolvable_between a b <->
    exists T, (grain P a | T) /\ gap P a b <= T /\ q * T <= - p * gap P b a.
  Proof.
    intros Ha Hb Hab Hp Hq Hratio.
    assert (E := fun y => worth_proportional P a b p q y Hratio). split.
    - intros (x & _ & Hx%no_envy_iff & Hy%no_envy_iff). unfold slack in *.
      exists (worth P a (x a) - worth P a (x b)). repeat split.
      + apply Z.divide_sub_r; apply grain_divides_worth.
      + lia.
      + rewrite Z.mul_sub_distr_l, !E. nia.
    - intros (T & [k ->] & Hlow & Hhigh). destruct (grain_attained P a) as [y Hy].
      apply (resolvable_by_any_counts a b (fun c r => (if (c =? b)%nat then 0 else k) * y r));
        trivial; unfold slack;
        rewrite !worth_scale, Nat.eqb_refl, (proj2 (Nat.eqb_neq a b) Hab).
      + lia.
      + apply (Z.mul_nonneg_cancel_l p _ Hp).
        specialize (E y). rewrite Hy in E. apply (f_equal (Z.mul k)) in E. lia.
  Qed.
End TwoAgents.
