(** The parts of a partition can be numbered in any order. So the question for MMS may also ask that
    the k-th of some single items lies in one of the parts 0 … k. That spares the search, and the
    proof, the orders that differ only in name. *)

From Envy Require Export ShareQuestions.
Import Format3.

Definition swap (j k c : nat) : nat := if (j =? c)%nat then k else if (k =? c)%nat then j else c.

Lemma sum_swapped (f : nat -> Z) n j k :
  In j (seq 0 n) -> In k (seq 0 n) -> sum (fun c => f (swap j k c)) (seq 0 n) = sum f (seq 0 n).
Proof.
  intros Hj Hk.
  rewrite (sum_ext _ (fun c => f c + ((if (j =? c)%nat then f k - f j else 0)
                                      + (if (k =? c)%nat then f j - f k else 0)))).
  - rewrite !sum_add, !sum_at by trivial. lia.
  - intros c _. unfold swap. destruct (Nat.eqb_spec j c), (Nat.eqb_spec k c); subst; lia.
Qed.

Lemma only_holder (f : nat -> Z) n j k :
  (forall c, 0 <= f c) -> sum f (seq 0 n) = 1 -> In j (seq 0 n) -> In k (seq 0 n) ->
  f j <> 0 -> j <> k -> f k = 0.
Proof.
  intros Hf Hsum Hj Hk Hheld Hother%Nat.eqb_neq.
  set (others c := f c + if (j =? c)%nat then - f c else 0).
  assert (H : others k <= sum others (seq 0 n)).
  { apply term_le_sum; trivial. intros c. specialize (Hf c).
    unfold others. destruct (j =? c)%nat; lia. }
  unfold others in H. rewrite sum_add, sum_at, Hother in H by trivial.
  pose proof (Hf j). pose proof (Hf k). lia.
Qed.

Section Renumbering.
  Variables (R : instance) (singles : list item).
  Hypothesis Hsingles : forall i, In i singles -> In i (items R) /\ everything R i = 1.

  Definition in_order (count : nat) (parts : agent -> item -> Z) : Prop :=
    forall k j, (k < count)%nat -> In j (agents R) -> (k < j)%nat -> parts j (nth k singles O) = 0.

  Lemma renumber (Good : (item -> Z) -> Prop) parts :
    partition R parts -> (forall k, In k (agents R) -> Good (parts k)) ->
    forall count, (count <= length singles)%nat ->
    exists sorted, partition R sorted /\ (forall k, In k (agents R) -> Good (sorted k)) /\
                   in_order count sorted.
  Proof.
    intros Hparts Hall. induction count as [|m IH]; intros Hm; [now exists parts|].
    destruct IH as (y & [Hcounts Hsum] & Hgood & Horder); [lia|].
    set (i := nth m singles O). destruct (Hsingles i) as [Hi Hone]; [now apply nth_In|].
    destruct (all_or (fun j => (m < j)%nat -> y j i = 0)
                     (exists j, In j (agents R) /\ (m < j)%nat /\ y j i <> 0) (agents R))
      as [Hearly | (j & Hj & Hlate & Hheld)].
    - intros j Hj. destruct (Nat.lt_ge_cases m j), (Z.eq_dec (y j i) 0); eauto; left; lia.
    - exists y. repeat split; trivial. intros k j Hk Hj Hlater.
      destruct (Nat.eq_dec k m) as [->|]; [auto | apply Horder; trivial; lia].
    - assert (Hm' : In m (agents R)) by (unfold agents in *; rewrite in_seq in *; lia).
      assert (Hswap : forall c, In c (agents R) -> In (swap j m c) (agents R))
        by (intros; unfold swap; now destruct (j =? c)%nat, (m =? c)%nat).
      exists (fun c => y (swap j m c)). repeat split; auto.
      + now intros c r.
      + intros r <-%Hsum. now apply (sum_swapped (fun c => y c r)).
      + intros k c Hk Hc%Hswap Hlater. destruct (Nat.eq_dec k m) as [->|].
        * apply (only_holder (fun c => y c i) (agent_count R) j); trivial.
          -- rewrite <- Hone. now apply Hsum.
          -- unfold swap. destruct (Nat.eqb_spec j c), (Nat.eqb_spec m c); lia.
        * apply Horder; [lia | trivial|]. unfold swap. destruct (j =? c)%nat, (m =? c)%nat; lia.
  Qed.

  Definition barred (k : nat) : limit :=
    {| binds := Nat.ltb k; covers := Nat.eqb (nth k singles O); together := false; each := false;
       minimum := false; threshold := 0 |}.

  Variables (x : extension) (a : agent) (per_unit : positive) (fraction : Q).

  Definition ordered_split : instance :=
    in_the_eyes_of R a (agent_count R) (everything R) true (map barred (seq 0 (length singles)))
                   (next_step per_unit (own_value R x a / fraction)).

  Theorem order_loses_nothing :
    (exists y, valid ordered_split y) <-> exists y, valid (better_split R x a per_unit fraction) y.
  Proof.
    unfold ordered_split, better_split. setoid_rewrite in_the_eyes_of_exact.
    split; intros (y & Hcounts & Hpool & _ & Hneeds); [now exists y|].
    destruct (renumber (fun part => next_step per_unit (own_value R x a / fraction)
                                    <= worth_to R a part)%Q y) with (count := length singles)
      as (z & [Hz Hsum] & Hgood & Horder); trivial.
    { split; trivial. intros i Hi. now apply Hpool. }
    exists z. split; [trivial|]. split; [now intros i <-%Hsum|]. split; [|trivial].
    intros ? ? ? (k & <- & Hk%in_seq)%in_map_iff
           (j & <- & [Hj Hlater%Nat.ltb_lt]%filter_In)%in_map_iff [<-|[]].
    unfold respects, added. cbn [barred minimum threshold covers].
    rewrite sum_cons, sum_nil, sum_zero; [easy|]. intros r _.
    destruct (Nat.eqb_spec (nth k singles O) r) as [<-|]; trivial. now apply Horder.
  Qed.

  Theorem ordered_MMS_question :
    (forall i, in_steps_of per_unit (value R a i)) -> (0 < fraction)%Q ->
    infeasible ordered_split <-> MMS R fraction x a.
  Proof.
    intros Hsteps H. apply infeasible_iff. rewrite order_loses_nothing.
    now setoid_rewrite (fun y => better_split_exact R x a per_unit Hsteps fraction y H).
  Qed.
End Renumbering.
