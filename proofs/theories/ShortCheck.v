(** The three short certificates, and why each rules out every extension. *)

From Envy Require Export Answer Potentials TwoAgents.

Lemma no_multiple_between g low high :
  0 < g -> high / g * g < low <-> ~ exists T, (g | T) /\ low <= T <= high.
Proof.
  intros Hg. pose proof (Z.mul_div_le high g Hg). split.
  - intros Hlow (T & [k ->] & HT). assert (k <= high / g) by (apply Z.div_le_lower_bound; lia). nia.
  - intros Hnone. apply Z.nle_gt. intros Hlow. apply Hnone.
    exists (high / g * g). split; [apply Z.divide_factor_r | lia].
Qed.

Definition named_in (c : certificate) : list agent :=
  match c with
  | IndifferentAgent a b _ | GcdRange a b _ _ _ => [a; b]
  | NegativeCycle cycle _ => cycle
  | BranchProof _ => []
  end.

Section Short.
  Variable P : instance.

  Definition distinct_agents (l : list agent) : bool := forallb (is_agent P) l && distinct l.

  Definition check_indifferent_agent (a b : agent) (stated : Z) : bool :=
    distinct_agents [a; b] && indifferent P a && (stated =? gap P a b) && (0 <? stated).

  Definition range_top (a b : agent) : Z := - gap P b a * grain P a / grain P b.

  Definition check_gcd_range (a b : agent) (gcd low high : Z) : bool :=
    distinct_agents [a; b] && same_class P a b
    && (gcd =? grain P a) && (low =? gap P a b) && (high =? range_top a b)
    && (high / gcd * gcd <? low).

  Definition check_negative_cycle (cycle : list agent) (weights : list Z) : bool :=
    match cycle with
    | [] | [_] => false
    | a :: rest =>
        distinct_agents cycle && forallb (same_class P a) rest
        && (if list_eq_dec Z.eq_dec weights (weights_along (weight P) a (rest ++ [a]))
            then sum (fun w => w) weights <? 0 else false)
    end.

  Definition check_short (c : certificate) : bool :=
    match c with
    | IndifferentAgent a b stated => check_indifferent_agent a b stated
    | GcdRange a b gcd low high => check_gcd_range a b gcd low high
    | NegativeCycle cycle weights => check_negative_cycle cycle weights
    | BranchProof _ => false
    end.

  (** No extension ends all envy among these agents, whatever the others think. *)
  Definition irreconcilable (group : list agent) : Prop :=
    incl group (agents P) /\
    forall x, ~ forall a b, In a group -> In b group -> 0 <= slack P x a b.

  Lemma irreconcilable_infeasible group : irreconcilable group -> infeasible P.
  Proof. intros [Hagents H] x Hx. apply (H x). auto using valid_slack. Qed.

  Lemma distinct_agents_spec l : distinct_agents l = true <-> incl l (agents P) /\ NoDup l.
  Proof.
    unfold distinct_agents. rewrite andb_true_iff, forallb_forall, distinct_spec.
    now setoid_rewrite is_agent_spec.
  Qed.

  Lemma two_agents_spec a b :
    distinct_agents [a; b] = true <-> In a (agents P) /\ In b (agents P) /\ a <> b.
  Proof.
    rewrite distinct_agents_spec, incl_Forall_in_iff, !Forall_cons_iff, !NoDup_cons_iff. simpl.
    intuition auto using NoDup_nil.
  Qed.

  Lemma indifferent_agent_refutes a b stated :
    check_indifferent_agent a b stated = true -> irreconcilable [a; b].
  Proof.
    unfold check_indifferent_agent. rewrite !andb_true_iff, distinct_agents_spec.
    intros ((([Hagents _] & Hindifferent) & Hgap) & Hpositive). split; trivial. intros x H.
    specialize (H a b (in_eq _ _) (in_cons _ _ _ (in_eq _ _))). unfold slack in H.
    rewrite !indifferent_worth in H by assumption. lia.
  Qed.

  (** By Lemma 2, a gcd-range exists just when two agents of one class cannot be reconciled. *)
  Theorem gcd_range_exact a b :
    distinct_agents [a; b] = true -> same_class P a b = true ->
    check_gcd_range a b (grain P a) (gap P a b) (range_top a b) = true
    <-> ~ resolvable_between P a b.
  Proof.
    intros Hagents Hclass. unfold check_gcd_range. rewrite Hagents, Hclass, !Z.eqb_refl. simpl.
    apply two_agents_spec in Hagents as (Ha & Hb & Hab).
    apply same_class_spec in Hclass as (Hga & Hgb & Hratio).
    rewrite Z.ltb_lt, no_multiple_between, (lemma_2 P a b (grain P a) (grain P b)) by assumption.
    enough (E : forall T, T <= range_top a b <-> grain P b * T <= - grain P a * gap P b a)
      by now setoid_rewrite E.
    intros T. unfold range_top. split; intros H.
    - pose proof (Z.mul_div_le (- gap P b a * grain P a) _ Hgb). nia.
    - apply Z.div_le_lower_bound; lia.
  Qed.

  Lemma gcd_range_refutes a b gcd low high :
    check_gcd_range a b gcd low high = true -> irreconcilable [a; b].
  Proof.
    intros Hcheck. generalize Hcheck. unfold check_gcd_range.
    rewrite !andb_true_iff, !Z.eqb_eq. intros (((((Hagents & Hclass) & ->) & ->) & ->) & _).
    apply (gcd_range_exact a b Hagents Hclass) in Hcheck.
    apply distinct_agents_spec in Hagents as [Hagents _]. split; trivial. intros x H.
    apply Hcheck, (resolvable_by_any_counts P a b x); auto using in_eq, in_cons.
  Qed.

  Lemma levels_along x z group :
    (forall a b, In a group -> In b group -> 0 <= slack P x a b) -> forall walk a,
    (forall b, In b (a :: walk ++ [z]) -> In b group /\ same_class P z b = true) ->
    level P z (x z) - level P a (x a) <= length_along (weight P) a (walk ++ [z]).
  Proof.
    intros Hx.
    assert (Hedge : forall a b,
      In a group /\ same_class P z a = true -> In b group /\ same_class P z b = true ->
      level P b (x b) - level P a (x a) <= weight P a b).
    { intros a b [] []. apply slack_in_class; [|now apply Hx].
      apply (same_class_trans P a z b); auto using same_class_sym. }
    induction walk as [|b walk IH]; intros a H; simpl in *; rewrite length_along_cons.
    - unfold length_along. simpl. rewrite Z.add_0_r. auto.
    - specialize (IH b (fun c Hc => H c (or_intror Hc))).
      assert (level P b (x b) - level P a (x a) <= weight P a b) by auto. lia.
  Qed.

  Lemma negative_cycle_refutes cycle weights :
    check_negative_cycle cycle weights = true -> irreconcilable cycle.
  Proof.
    unfold check_negative_cycle. destruct cycle as [|a [|b rest]]; try discriminate.
    rewrite !andb_true_iff, distinct_agents_spec, forallb_forall.
    intros (((Hagents & _) & Hclass) & Hsum). split; trivial. intros x Hx.
    destruct (list_eq_dec _ _ _) as [->|]; [|discriminate].
    assert (Hself : same_class P a a = true).
    { apply (same_class_trans P a b a); auto using same_class_sym, in_eq. }
    apply Z.ltb_lt, Z.nle_gt in Hsum. apply Hsum.
    rewrite <- (Z.sub_diag (level P a (x a))). apply (levels_along x a _ Hx).
    intros c [<-|[Hc|[<-|[]]]%in_app_or]; auto using in_eq, in_cons.
  Qed.

  Theorem short_refutes c : check_short c = true -> irreconcilable (named_in c).
  Proof.
    destruct c; [apply indifferent_agent_refutes | apply gcd_range_refutes
                | apply negative_cycle_refutes | discriminate].
  Qed.

  Theorem indifferent_agent_sound a b stated :
    check_indifferent_agent a b stated = true -> infeasible P.
  Proof. eauto using irreconcilable_infeasible, indifferent_agent_refutes. Qed.

  Theorem gcd_range_sound a b gcd low high :
    check_gcd_range a b gcd low high = true -> infeasible P.
  Proof. eauto using irreconcilable_infeasible, gcd_range_refutes. Qed.

  Theorem negative_cycle_sound cycle weights :
    check_negative_cycle cycle weights = true -> infeasible P.
  Proof. eauto using irreconcilable_infeasible, negative_cycle_refutes. Qed.
End Short.
