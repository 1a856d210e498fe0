(** Sums, searches and choices over finite lists. *)

From Coq Require Export Bool Lia.
From Envy Require Export Spec.

Section Sums.
  Context {A : Type}.
  Implicit Types (f g : A -> Z) (l : list A).

  Lemma sum_nil f : sum f [] = 0.
  Proof. reflexivity. Qed.

  Lemma sum_cons f a l : sum f (a :: l) = f a + sum f l.
  Proof. reflexivity. Qed.

  Lemma sum_app f l l' : sum f (l ++ l') = sum f l + sum f l'.
  Proof. induction l; simpl; lia. Qed.

  Lemma sum_ext f g l : (forall a, In a l -> f a = g a) -> sum f l = sum g l.
  Proof. induction l; simpl; intros H; [|rewrite H, IHl]; auto. Qed.

  Lemma sum_zero f l : (forall a, In a l -> f a = 0) -> sum f l = 0.
  Proof. induction l; simpl; intros H; [|rewrite H, IHl]; auto. Qed.

  Lemma sum_add f g l : sum (fun a => f a + g a) l = sum f l + sum g l.
  Proof. induction l; simpl; lia. Qed.

  Lemma sum_scale k f l : sum (fun a => k * f a) l = k * sum f l.
  Proof. induction l; simpl; lia. Qed.

  Lemma sum_nonneg f l : (forall a, In a l -> 0 <= f a) -> 0 <= sum f l.
  Proof. induction l; simpl; intros H; [lia | apply Z.add_nonneg_nonneg; auto]. Qed.

  Lemma sum_positive f l :
    (forall a, In a l -> 0 <= f a) -> 0 < sum f l <-> exists a, In a l /\ 0 < f a.
  Proof.
    rewrite <- Exists_exists. induction l as [|a l IH]; intros H; [now rewrite Exists_nil|].
    rewrite Exists_cons, sum_cons, <- IH by auto using in_cons.
    pose proof (H a (in_eq _ _)). assert (0 <= sum f l) by auto using sum_nonneg, in_cons. lia.
  Qed.

  Lemma term_le_sum f l a : (forall b, 0 <= f b) -> In a l -> f a <= sum f l.
  Proof.
    intros H (before & after & ->)%in_split. rewrite sum_app, sum_cons.
    pose proof (sum_nonneg f before (fun b _ => H b)).
    pose proof (sum_nonneg f after (fun b _ => H b)). lia.
  Qed.

  Lemma sum_single f l a :
    NoDup l -> In a l -> (forall b, b <> a -> f b = 0) -> sum f l = f a.
  Proof.
    intros Hl (before & after & ->)%in_split H.
    apply NoDup_remove_2 in Hl. rewrite in_app_iff in Hl.
    rewrite sum_app, sum_cons, !sum_zero; [lia | |]; intros b Hb; apply H; intros ->; tauto.
  Qed.

  Lemma sum_filter f (p : A -> bool) l :
    sum f (filter p l) = sum (fun a => if p a then f a else 0) l.
  Proof. induction l as [|a l]; simpl; [|destruct (p a); simpl]; lia. Qed.
End Sums.

Lemma sum_map {A B} (f : B -> Z) (g : A -> B) l : sum f (map g l) = sum (fun a => f (g a)) l.
Proof. induction l; simpl; lia. Qed.

Lemma sum_flat_map {A B} (f : B -> Z) (g : A -> list B) l :
  sum f (flat_map g l) = sum (fun a => sum f (g a)) l.
Proof. induction l; simpl; rewrite ?sum_app; lia. Qed.

Lemma sum_swap {A B} (f : A -> B -> Z) l l' :
  sum (fun a => sum (f a) l') l = sum (fun b => sum (fun a => f a b) l) l'.
Proof. induction l; simpl; [now rewrite sum_zero | rewrite sum_add, IHl; reflexivity]. Qed.

Lemma sum_at (f : nat -> Z) n k :
  In k (seq 0 n) -> sum (fun j => if (k =? j)%nat then f j else 0) (seq 0 n) = f k.
Proof.
  intros Hk. rewrite (sum_single _ _ k); [now rewrite Nat.eqb_refl | apply seq_NoDup | trivial |].
  now intros j ->%not_eq_sym%Nat.eqb_neq.
Qed.

Definition numbered {A} (l : list A) : list (nat * A) := combine (seq 0 (length l)) l.

Lemma in_numbered {A} (l : list A) a : In a l <-> exists k, In (k, a) (numbered l).
Proof.
  split; [|now intros [k H%in_combine_r]]. unfold numbered. generalize O.
  induction l as [|b l IH]; simpl; [easy|]. intros k [->|[j H]%(IH (S k))]; eauto.
Qed.

Lemma existsb_filter {A} (p q : A -> bool) l :
  existsb q (filter p l) = existsb (fun a => p a && q a) l.
Proof. induction l as [|a l]; simpl; [|destruct (p a); simpl]; congruence. Qed.

Lemma forallb_filter {A} (p q : A -> bool) l :
  forallb q (filter p l) = forallb (fun a => negb (p a) || q a) l.
Proof. induction l as [|a l]; simpl; [|destruct (p a); simpl]; congruence. Qed.

Lemma all_or {A} (Good : A -> Prop) (Bad : Prop) l :
  (forall a, In a l -> Good a \/ Bad) -> (forall a, In a l -> Good a) \/ Bad.
Proof.
  induction l as [|a l IH]; simpl; intros H; [tauto|].
  destruct (H a), IH; auto. left. intros b [<-|]; auto.
Qed.

Lemma all_pairs_or {A} (Good : A -> A -> Prop) (Bad : Prop) l :
  (forall a b, In a l -> In b l -> Good a b \/ Bad) ->
  (forall a b, In a l -> In b l -> Good a b) \/ Bad.
Proof.
  intros H. destruct (all_or (fun a => forall b, In b l -> Good a b) Bad l); auto.
  intros a Ha. apply all_or. auto.
Qed.

Lemma finite_choice {B} (R : nat -> B -> Prop) l :
  (forall a, exists b, R a b) -> exists f, forall a, In a l -> R a (f a).
Proof.
  intros H. induction l as [|a l [f Hf]].
  - destruct (H O) as [b _]. now exists (fun _ => b).
  - destruct (H a) as [b Hb]. exists (fun c => if (c =? a)%nat then b else f c).
    intros c Hc. destruct (Nat.eqb_spec c a) as [->|]; [assumption|].
    apply Hf. destruct Hc; congruence.
Qed.
