(** Envy as a linear inequality, and the changes that leave it as it is. *)

From Envy Require Export Finite.

(** One copy of good r. *)
Definition one (r : item) : item -> Z := fun s => if (s =? r)%nat then 1 else 0.

Section Slack.
  Variable P : instance.

  Definition is_agent (a : agent) : bool := (a <? agent_count P)%nat.
  Definition is_good (r : item) : bool := (r <? good_count P)%nat.

  Lemma is_agent_spec a : is_agent a = true <-> In a (agents P).
  Proof. unfold is_agent, agents. rewrite Nat.ltb_lt, in_seq. lia. Qed.

  Lemma is_good_spec r : is_good r = true <-> In r (goods P).
  Proof. unfold is_good, goods. rewrite Nat.ltb_lt, in_seq. lia. Qed.

  (** γ(a, b) *)
  Definition gap (a b : agent) : Z := held P a b - held P a a.

  (** By how much a prefers its own extended bundle to that of b. *)
  Definition slack (x : extension) (a b : agent) : Z :=
    worth P a (x a) - worth P a (x b) - gap a b.

  Lemma no_envy_iff x a b : ~ envies P x a b <-> 0 <= slack x a b.
  Proof. unfold envies, slack, gap. lia. Qed.

  Lemma valid_slack x a b :
    valid P x -> In a (agents P) -> In b (agents P) -> 0 <= slack x a b.
  Proof. intros Hx Ha Hb. now apply no_envy_iff, Hx. Qed.

  Lemma worth_ext a y z : (forall r, In r (goods P) -> y r = z r) -> worth P a y = worth P a z.
  Proof. intros H. apply sum_ext. intros r Hr. now rewrite H. Qed.

  Lemma worth_add a y z : worth P a (fun r => y r + z r) = worth P a y + worth P a z.
  Proof. unfold worth. rewrite <- sum_add. apply sum_ext. lia. Qed.

  Lemma worth_scale a k y : worth P a (fun r => k * y r) = k * worth P a y.
  Proof. unfold worth. rewrite <- sum_scale. apply sum_ext. lia. Qed.

  Lemma worth_one a r : In r (goods P) -> worth P a (one r) = value P a r.
  Proof.
    intros Hr. unfold worth, one. rewrite (sum_single _ _ r); [|apply seq_NoDup|exact Hr|].
    - rewrite Nat.eqb_refl. lia.
    - intros s ->%Nat.eqb_neq. lia.
  Qed.

  Lemma worth_proportional a b p q y :
    (forall r, In r (goods P) -> q * value P a r = p * value P b r) ->
    q * worth P a y = p * worth P b y.
  Proof.
    intros H. unfold worth. rewrite <- !sum_scale. apply sum_ext.
    intros r Hr. now rewrite !Z.mul_assoc, H.
  Qed.

  (** Negative counts do no harm: give everybody the same further copies. *)
  Lemma lift_counts x :
    exists y, adds_only y /\
      forall a b, In a (agents P) -> In b (agents P) -> slack y a b = slack x a b.
  Proof.
    set (extra r := sum (fun a => Z.abs (x a r)) (agents P)).
    exists (fun a r => Z.max 0 (x a r + extra r)). split; [intros a r; lia|].
    assert (E : forall a b, In b (agents P) ->
      worth P a (fun r => Z.max 0 (x b r + extra r)) = worth P a (x b) + worth P a extra).
    { intros a b Hb. rewrite <- worth_add. apply worth_ext. intros r _.
      pose proof (term_le_sum (fun a => Z.abs (x a r)) _ b (fun _ => Z.abs_nonneg _) Hb).
      unfold extra. cbv beta in *. lia. }
    intros a b Ha Hb. unfold slack. rewrite !E by assumption. lia.
  Qed.
End Slack.

(** Each agent may count in its own units, so decimal values can be read as integers. *)
Theorem scaling_keeps_envy P (factor : agent -> Z) x a b :
  let scaled := {| agent_count := agent_count P; good_count := good_count P;
                   value := fun a r => factor a * value P a r;
                   initial := initial P; supply := supply P; budget := budget P |} in
  0 < factor a -> (envies scaled x a b <-> envies P x a b).
Proof.
  intros scaled Hfactor.
  assert (Hheld : forall c, held scaled a c = factor a * held P a c) by (intro; apply sum_scale).
  assert (Hworth : forall y, worth scaled a y = factor a * worth P a y).
  { intros y. unfold worth. rewrite <- sum_scale. apply sum_ext. simpl. lia. }
  unfold envies. rewrite !Hheld, !Hworth. nia.
Qed.
