(** Theorem 3, corrected, and for values of any sign. With unlimited supply and no budget, every
    instance has a valid extension or a short certificate. The running time is not part of the
    statement. *)

From Envy Require Export ShortCheck.

Definition short (c : certificate) : Prop :=
  match c with BranchProof _ => False | _ => True end.

Section Completeness.
  Variable P : instance.

  Definition has_short_certificate : Prop := exists c, short c /\ check_short P c = true.

  Lemma indifferent_agents_content :
    (forall a b, In a (agents P) -> In b (agents P) -> indifferent P a = true -> gap P a b <= 0)
    \/ has_short_certificate.
  Proof.
    apply all_pairs_or. intros a b Ha Hb.
    destruct (indifferent P a) eqn:E; [|now left]. destruct (Z_le_dec (gap P a b) 0); [now left|].
    right. exists (IndifferentAgent a b (gap P a b)). split; [exact I|].
    cbn [check_short]. unfold check_indifferent_agent.
    rewrite !andb_true_iff, two_agents_spec. repeat split; trivial; try lia.
    intros <-. unfold gap in *. lia.
  Qed.

  Lemma cycle_certificate :
    has_negative_cycle (agents P) (same_class P) (weight P) -> has_short_certificate.
  Proof.
    intros (a & p & Ha & [Hdistinct Hclass] & Hlong & Hnegative).
    exists (NegativeCycle (a :: p) (weights_along (weight P) a (p ++ [a]))). split; [exact I|].
    destruct p as [|b p]; [easy|]. cbn [check_short]. unfold check_negative_cycle.
    rewrite !andb_true_iff, distinct_agents_spec, forallb_forall. repeat split; trivial.
    - apply incl_cons; trivial. intros c Hc. now apply Hclass.
    - apply Hclass.
    - destruct (list_eq_dec _ _ _); [now apply Z.ltb_lt | easy].
  Qed.

  (** Phase 1: no envy within a class. The counts may still be negative. *)
  Theorem phase_1 :
    (exists x, forall a b, In a (agents P) -> In b (agents P) ->
       same_class P a b = true -> 0 <= slack P x a b)
    \/ has_short_certificate.
  Proof.
    destruct (potentials_or_cycle (agents P) (same_class P) (weight P) (same_class_trans P))
      as [[t Ht]|]; [left | right; now apply cycle_certificate].
    destruct (finite_choice _ (agents P) (grain_attained P)) as [unit Hunit].
    exists (fun a r => t a * unit a r). intros a b Ha Hb Hclass.
    destruct (Nat.eq_dec a b) as [<-|Hab]; [unfold slack, gap; lia|].
    apply slack_in_class; trivial. destruct (proj1 (same_class_spec P a b) Hclass) as (? & ? & _).
    unfold level. rewrite !worth_scale, !Hunit, !Z.div_mul by (trivial; lia). auto.
  Qed.

  (** Phase 2: the remaining envy goes, one pair at a time. *)
  Theorem phase_2 x pairs :
    (forall a b, In (a, b) pairs -> 0 <= slack P x a b \/ separable P a b) ->
    exists y, forall a b, In (a, b) pairs -> 0 <= slack P y a b.
  Proof.
    intros H.
    enough (exists y, (forall a b, slack P x a b <= slack P y a b) /\
                      forall a b, In (a, b) pairs -> 0 <= slack P y a b) as (y & _ & ?) by eauto.
    induction pairs as [|[a b] pairs IH]; [now exists x|].
    destruct IH as (y & Hxy & Hy); [auto using in_cons|].
    destruct (H a b (in_eq _ _)) as [|(z & Hz & Hyz)%(remove_envy P a b y)].
    - exists y. split; trivial. intros c d [[= <- <-]|]; eauto using Z.le_trans.
    - exists z. split; [|intros c d [[= <- <-]|]]; eauto using Z.le_trans.
  Qed.

  Hypothesis Hunlimited : unlimited P.

  Theorem theorem_3 : (exists x, valid P x) \/ has_short_certificate.
  Proof.
    destruct indifferent_agents_content as [Hcontent|], phase_1 as [[x Hx]|]; auto. left.
    destruct (phase_2 x (list_prod (agents P) (agents P))) as [y Hy].
    { intros a b [Ha Hb]%in_prod_iff. destruct (indifferent P a) eqn:E.
      - left. unfold slack. rewrite !indifferent_worth by exact E.
        specialize (Hcontent a b Ha Hb E). lia.
      - destruct (same_class P a b) eqn:Hclass; auto using separable_across_classes. }
    destruct (lift_counts P y) as (z & Hz & E), Hunlimited as [Hbudget Hsupply].
    exists z. split; trivial.
    - intros r Hr. now rewrite Hsupply.
    - now rewrite Hbudget.
    - intros a b Ha Hb. rewrite no_envy_iff, E; auto using in_prod.
  Qed.

  Theorem theorem_3_characterization : infeasible P <-> has_short_certificate.
  Proof.
    split; [|intros (c & _ & H); eauto using irreconcilable_infeasible, short_refutes].
    intros H. destruct theorem_3 as [[x Hx]|]; [now elim (H x) | trivial].
  Qed.
End Completeness.
