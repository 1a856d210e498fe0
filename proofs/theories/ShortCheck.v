(** The three short certificates, and why each rules out every extension. *)

From Envy Require Export Potentials TwoAgents.

Lemma no_multiple_between g low high :
  0 < g -> high / g * g < low <-> ~ exists T, (g | T) /\ low <= T <= high.
Proof.
  intros Hg. pose proof (Z.mul_div_le high g Hg). split.
  - intros Hlow (T & [k ->] & HT). assert (k <= high / g) by (apply Z.div_le_lower_bound; lia). nia.
  - intros Hnone. apply Z.nle_gt. intros Hlow. apply Hnone.
    exists (high / g * g). split; [apply Z.divide_factor_r | lia].
Qed.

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

  Lemma distinct_agents_spec l : distinct_agents l = true <-> incl l (agents P) /\ NoDup l.
  Proof.
    unfold distinct_agents. rewrite andb_true_iff, forallb_forall, distinct_spec.
    now setoid_rewrite is_agent_spec.
  Qed.

  Lemma two_agents_spec a b :
    distinct_agents [a; b] = true <-> In a (agents P) /\ In b (agents P) /\ a <> b.
  Proof.
    rewrite <- !is_agent_spec, <- Nat.eqb_neq. unfold distinct_agents. simpl.
    destruct (is_agent P a), (is_agent P b), (a =? b)%nat; simpl; intuition congruence.
  Qed.

  Theorem indifferent_agent_sound a b stated :
    check_indifferent_agent a b stated = true -> infeasible P.
  Proof.
    unfold check_indifferent_agent. rewrite !andb_true_iff, two_agents_spec.
    intros ((((Ha & Hb & _) & Hindifferent) & Hgap) & Hpositive) x Hx.
    pose proof (valid_slack P x a b Hx Ha Hb) as H. unfold slack in H.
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

  Theorem gcd_range_sound a b gcd low high :
    check_gcd_range a b gcd low high = true -> infeasible P.
  Proof.
    intros Hcheck x Hx. generalize Hcheck. unfold check_gcd_range.
    rewrite !andb_true_iff, !Z.eqb_eq. intros (((((Hagents & Hclass) & ->) & ->) & ->) & _).
    apply (gcd_range_exact a b Hagents Hclass) in Hcheck.
    apply two_agents_spec in Hagents as (Ha & Hb & _).
    apply Hcheck. exists x. repeat split; now apply Hx.
  Qed.

  Lemma levels_along x z : valid P x -> forall walk a,
    (forall b, In b (a :: walk ++ [z]) -> In b (agents P) /\ same_class P z b = true) ->
    level P z (x z) - level P a (x a) <= length_along (weight P) a (walk ++ [z]).
  Proof.
    intros Hx.
    assert (Hedge : forall a b,
      In a (agents P) /\ same_class P z a = true -> In b (agents P) /\ same_class P z b = true ->
      level P b (x b) - level P a (x a) <= weight P a b).
    { intros a b [] []. apply slack_in_class; [|now apply valid_slack].
      apply (same_class_trans P a z b); auto using same_class_sym. }
    induction walk as [|b walk IH]; intros a H; simpl in *; rewrite length_along_cons.
    - unfold length_along. simpl. rewrite Z.add_0_r. auto.
    - specialize (IH b (fun c Hc => H c (or_intror Hc))).
      assert (level P b (x b) - level P a (x a) <= weight P a b) by auto. lia.
  Qed.

  Theorem negative_cycle_sound cycle weights :
    check_negative_cycle cycle weights = true -> infeasible P.
  Proof.
    unfold check_negative_cycle. destruct cycle as [|a [|b rest]]; try discriminate.
    rewrite !andb_true_iff, distinct_agents_spec, forallb_forall.
    intros (((Hagents & _) & Hclass) & Hsum) x Hx.
    destruct (list_eq_dec _ _ _) as [->|]; [|discriminate].
    assert (Hself : same_class P a a = true).
    { apply (same_class_trans P a b a); auto using same_class_sym, in_eq. }
    apply Z.ltb_lt, Z.nle_gt in Hsum. apply Hsum.
    rewrite <- (Z.sub_diag (level P a (x a))). apply (levels_along x a Hx).
    intros c [<-|[Hc|[<-|[]]]%in_app_or]; auto using in_eq, in_cons.
  Qed.
End Short.
