(** What ParetoQuestions.v and ShareQuestions.v share. Each turns a property into an instance of
    format 3, which envyref/properties/_questions.py writes as a file. Here the items keep their
    numbers, and one of which there is no copy stays, with supply 0.

    Among whole numbers of steps, "more than" is "at least one step more". So a strict improvement
    can be asked for with [needs] and [total_value]. *)

From Coq Require Import Lqa.
From Envy Require Export Meaning Properties.

Lemma infeasible_iff Q (Witness : Prop) :
  ((exists y, Format3.valid Q y) <-> Witness) -> Format3.infeasible Q <-> ~ Witness.
Proof. intros <-. split; [now intros H [y ?%H] | intros H y ?; eauto]. Qed.

Lemma had_nothing group these : had (fun _ => []) group these = 0.
Proof. now apply sum_zero. Qed.

Definition in_steps_of (per_unit : positive) (q : Q) : Prop := exists n, q == n # per_unit.

Lemma steps_plus k p q : in_steps_of k p -> in_steps_of k q -> in_steps_of k (p + q).
Proof. intros [m Hp] [n Hq]. exists (m + n). now rewrite Hp, Hq, Qinv_plus_distr. Qed.

Lemma steps_times k p n : in_steps_of k p -> in_steps_of k (p * inject_Z n).
Proof. intros [m Hp]. exists (m * n). rewrite Hp. unfold Qeq. simpl. lia. Qed.

Lemma steps_add_up k f l : (forall i, in_steps_of k (f i)) -> in_steps_of k (add_up f l).
Proof. intros H. induction l; [now exists 0 | now apply steps_plus]. Qed.

Lemma steps_view k R x a b :
  (forall i, in_steps_of k (Format3.value R a i)) -> in_steps_of k (Format3.view R x a b).
Proof. intros H. apply steps_plus; apply steps_add_up; auto using steps_times. Qed.

(** The least whole number of steps above q. *)
Definition next_step (k : positive) (q : Q) : Q := round_down (Zpos k) q + 1 # k.

Lemma next_step_exact k p q : in_steps_of k p -> (next_step k q <= p <-> q < p)%Q.
Proof.
  intros [n ->]. pose proof (le_div_iff n (Qnum q * Zpos k) (QDen q) eq_refl).
  unfold next_step, round_down, Qle, Qlt. cbn [Qnum Qden].
  rewrite <- Z.mul_le_mono_pos_r by easy. lia.
Qed.

Theorem one_step_more k p q : in_steps_of k p -> in_steps_of k q -> (q + (1 # k) <= p <-> q < p)%Q.
Proof.
  intros [m ->] [n ->]. rewrite Qinv_plus_distr. unfold Qle, Qlt. cbn [Qnum Qden].
  rewrite <- Z.mul_le_mono_pos_r, <- Z.mul_lt_mono_pos_r by easy. lia.
Qed.

(** In a file, a's values are whole numbers of 10^-d(a), and all values of envy steps. *)
Theorem values_in_own_steps W a i :
  in_steps_of (Z.to_pos (denominator (model_of W) a)) (Format3.value (meaning W) a i).
Proof. eexists. apply in_whole_steps; [apply scale_positive | now apply integers_spec]. Qed.

Theorem values_in_envy_steps W a i : in_steps_of (envy_steps W) (Format3.value (meaning W) a i).
Proof.
  destruct (values_in_own_steps W a i) as [n E]. exists (n * envy_steps_in (model_of W) a).
  rewrite E. unfold Qeq. cbn [Qnum Qden].
  rewrite Z2Pos.id, <- (whole_envy_steps W a) by apply scale_positive. lia.
Qed.

Lemma add_up_le (f g : nat -> Q) l :
  (forall a, In a l -> f a <= g a)%Q -> (add_up f l <= add_up g l)%Q.
Proof. induction l; simpl; intros H; [lra | apply Qplus_le_compat; auto]. Qed.

(** If no term falls, the sum rises just when some term does. *)
Lemma add_up_lt (f g : nat -> Q) l :
  (forall a, In a l -> f a <= g a)%Q ->
  (add_up f l < add_up g l)%Q <-> exists a, In a l /\ (f a < g a)%Q.
Proof.
  rewrite <- Exists_exists. induction l as [|a l IH]; intros H; [now rewrite Exists_nil|].
  rewrite Exists_cons, <- IH by auto using in_cons. pose proof (H a (in_eq _ _)).
  assert (add_up f l <= add_up g l)%Q by auto using add_up_le, in_cons. simpl. lra.
Qed.
