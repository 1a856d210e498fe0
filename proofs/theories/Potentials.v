(** Difference constraints within the classes of a relation: either integers t meet
    t(b) - t(a) <= w(a, b), or distinct members of one class form a cycle of negative weight.
    This takes the place of the paper's appeal to total unimodularity. *)

From Envy Require Export Maps.

(** The weights along the walk that starts at a and goes through the list. *)
Fixpoint weights_along (w : nat -> nat -> Z) (a : nat) (walk : list nat) : list Z :=
  match walk with [] => [] | b :: rest => w a b :: weights_along w b rest end.

Definition length_along w a walk : Z := sum (fun z => z) (weights_along w a walk).

Lemma length_along_cons w a b walk : length_along w a (b :: walk) = w a b + length_along w b walk.
Proof. reflexivity. Qed.

Lemma length_along_app w a before b after :
  length_along w a (before ++ b :: after) =
  length_along w a (before ++ [b]) + length_along w b after.
Proof.
  revert a. induction before as [|c before IH]; intros a; simpl; rewrite !length_along_cons.
  - unfold length_along at 2. simpl. lia.
  - rewrite IH. lia.
Qed.

Fixpoint lists_over (l : list nat) (longest : nat) : list (list nat) :=
  match longest with
  | O => [[]]
  | S n => [] :: flat_map (fun a => map (cons a) (lists_over l n)) l
  end.

Lemma in_lists_over l n : forall p, In p (lists_over l n) <-> incl p l /\ (length p <= n)%nat.
Proof.
  induction n as [|n IH]; intros [|a p]; simpl; try (split; auto using incl_nil_l with arith; fail).
  - split; [intros [[=]|[]] | lia].
  - rewrite in_flat_map. split.
    + intros [[=] | (b & Hb & (q & [= -> ->] & []%IH)%in_map_iff)].
      split; [now apply incl_cons | lia].
    + intros [[Ha Hp]%incl_cons_inv Hn]. right. exists a. split; trivial.
      apply in_map, IH. split; [trivial | lia].
Qed.

Lemma least_member {A} (f : A -> Z) a l :
  exists b, In b (a :: l) /\ forall c, In c (a :: l) -> f b <= f c.
Proof.
  revert a. induction l as [|a' l IH]; intros a.
  - exists a. split; [now left | intros c [<-|[]]; lia].
  - destruct (IH a') as (b & Hb & Hleast), (Z_le_dec (f a) (f b)); [exists a | exists b].
    + split; [now left | intros c [<-|H%Hleast]; lia].
    + split; [now right | intros c [<-|H%Hleast]; lia].
Qed.

Lemma NoDup_parts {A} (l l' : list A) : NoDup (l ++ l') -> NoDup l /\ NoDup l'.
Proof.
  induction l as [|a l IH]; simpl; [split; [constructor | trivial]|].
  rewrite !NoDup_cons_iff, in_app_iff. tauto.
Qed.

Section Potentials.
  Variables (vertices : list nat) (related : nat -> nat -> bool) (w : nat -> nat -> Z).
  Hypothesis related_trans :
    forall a b c, related a b = true -> related b c = true -> related a c = true.

  Definition path (a : nat) (p : list nat) : Prop :=
    NoDup (a :: p) /\ forall b, In b p -> In b vertices /\ related a b = true.

  Definition has_negative_cycle : Prop :=
    exists a p, In a vertices /\ path a p /\ p <> [] /\ length_along w a (p ++ [a]) < 0.

  Definition shortest (a : nat) (p : list nat) : Prop :=
    path a p /\ forall q, path a q -> length_along w a p <= length_along w a q.

  Lemma shortest_exists a : exists p, shortest a p.
  Proof.
    set (paths := filter (fun p => distinct (a :: p))
                         (lists_over (filter (related a) vertices) (length vertices))).
    assert (Hpaths : forall p, In p paths <-> path a p).
    { intros p. unfold paths, path. rewrite filter_In, in_lists_over, distinct_spec.
      unfold incl. setoid_rewrite filter_In. split; [tauto|].
      intros [Hp Hin]. split; [split|]; trivial.
      apply NoDup_incl_length; [now inversion Hp | intros b Hb; now apply Hin]. }
    destruct (least_member (length_along w a) [] paths) as (p & Hp & Hleast).
    exists p. split.
    - destruct Hp as [<-|Hp]; [|now apply Hpaths]. split; [repeat constructor|]; easy.
    - intros q Hq. apply Hleast. right. now apply Hpaths.
  Qed.

  (** Put a before b's path. If a is on it already, that closes a cycle. *)
  Lemma extend_path a b p :
    In a vertices -> In b vertices -> a <> b -> related a b = true -> path b p ->
    (exists q, path a q /\ length_along w a q <= w a b + length_along w b p)
    \/ has_negative_cycle.
  Proof.
    intros Ha Hb Hab Hrelated [Hdistinct Hp].
    assert (Hclass : forall c, In c (b :: p) -> In c vertices /\ related a c = true).
    { intros c [<-|[]%Hp]; eauto. }
    destruct (in_dec Nat.eq_dec a p) as [(before & after & ->)%in_split | Hfresh].
    - rewrite app_comm_cons in Hdistinct, Hclass. rewrite length_along_app.
      pose proof (NoDup_remove_2 _ _ _ Hdistinct) as Honce. rewrite in_app_iff in Honce.
      apply NoDup_parts in Hdistinct as [Hbefore Hafter].
      destruct (Z_lt_dec (w a b + length_along w b (before ++ [a])) 0).
      + right. exists a, (b :: before). split; [trivial|]. split; [|easy].
        split; [constructor; tauto | auto using in_or_app].
      + left. exists after. split; [|lia]. split; auto using in_or_app, in_cons.
    - left. exists (b :: p). split; [|reflexivity]. split; [|trivial].
      constructor; [intros [|]; congruence | trivial].
  Qed.

  Theorem potentials_or_cycle :
    (exists t, forall a b, In a vertices -> In b vertices ->
       a <> b -> related a b = true -> t b - t a <= w a b)
    \/ has_negative_cycle.
  Proof.
    destruct (finite_choice shortest vertices shortest_exists) as [best Hbest].
    set (t a := - length_along w a (best a)).
    destruct (all_pairs_or (fun a b => a <> b -> related a b = true -> t b - t a <= w a b)
                           has_negative_cycle vertices); eauto.
    intros a b Ha Hb.
    destruct (Nat.eq_dec a b); [tauto|]. destruct (related a b) eqn:Hrelated; [|now left].
    destruct (extend_path a b (best b)) as [(q & Hq & Hlength)|]; auto; [now apply Hbest|].
    left. apply (Hbest a Ha) in Hq. unfold t. lia.
  Qed.
End Potentials.
