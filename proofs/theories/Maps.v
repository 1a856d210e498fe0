(** Ways to find things quickly. *)

From Envy Require Export Finite.

(** Extraction turns the next two into hash tables. This one remembers the results of f. *)
Definition cached {K A} (f : K -> A) : K -> A := f.

(** The first entry for a key. *)
Definition lookup {A} (default : A) (entries : list (nat * A)) : nat -> A :=
  fun key =>
    match find (fun e => fst e =? key)%nat entries with Some e => snd e | None => default end.

Lemma lookup_cases {A} (default : A) entries key :
  lookup default entries key = default \/ In (key, lookup default entries key) entries.
Proof.
  unfold lookup. destruct (find _ _) as [[k a]|] eqn:E; [right | now left].
  now apply find_some in E as [H <-%Nat.eqb_eq].
Qed.

Lemma lookup_map {A B} (f : A -> B) default entries key :
  lookup (f default) (map (fun e => (fst e, f (snd e))) entries) key
  = f (lookup default entries key).
Proof.
  unfold lookup. induction entries as [|[k a] entries IH]; simpl; [|destruct (k =? key)%nat]; auto.
Qed.

Definition member (l : list nat) : nat -> bool := lookup false (map (fun k => (k, true)) l).

Lemma member_spec l k : member l k = true <-> In k l.
Proof.
  unfold member, lookup. induction l as [|j l IH]; simpl; [easy|].
  destruct (Nat.eqb_spec j k); simpl; tauto.
Qed.

(** A persistent map from integers, which follows their binary digits. *)
Inductive trie (A : Type) := Leaf | Node (even : trie A) (here : option A) (odd : trie A).
Arguments Leaf {A}.
Arguments Node {A}.

Fixpoint descend {A} (t : trie A) (path : positive) : option A :=
  match t with
  | Leaf => None
  | Node even here odd =>
      match path with xH => here | xO rest => descend even rest | xI rest => descend odd rest end
  end.

Fixpoint plant {A} (t : trie A) (path : positive) (a : A) : trie A :=
  match match t with Leaf => Node Leaf None Leaf | _ => t end with
  | Leaf => Leaf
  | Node even here odd =>
      match path with
      | xH => Node even (Some a) odd
      | xO rest => Node (plant even rest a) here odd
      | xI rest => Node even here (plant odd rest a)
      end
  end.

(** A negative key is never stored. *)
Definition get {A} (t : trie A) (key : Z) : option A :=
  match key + 1 with Zpos path => descend t path | _ => None end.

Definition put {A} (t : trie A) (key : Z) (a : A) : trie A :=
  match key + 1 with Zpos path => plant t path a | _ => t end.

Lemma descend_plant {A} (a : A) p : forall t q,
  descend (plant t p a) q = if (p =? q)%positive then Some a else descend t q.
Proof. induction p; intros [] []; simpl; rewrite ?IHp; trivial. Qed.

Lemma get_leaf {A} key : get (@Leaf A) key = None.
Proof. unfold get. now destruct (key + 1). Qed.

Lemma get_put {A} t k (a : A) j :
  get (put t k a) j = if (0 <=? k) && (k =? j) then Some a else get t j.
Proof.
  unfold get, put.
  destruct (k + 1) as [|p|] eqn:Ek, (j + 1) as [|q|] eqn:Ej, (Z.leb_spec 0 k), (Z.eqb_spec k j);
    simpl; trivial; try lia; rewrite descend_plant; destruct (Pos.eqb_spec p q); trivial; lia.
Qed.

Definition everywhere {A} (Good : Z -> A -> Prop) (t : trie A) : Prop :=
  forall k a, get t k = Some a -> Good k a.

Lemma everywhere_leaf {A} (Good : Z -> A -> Prop) : everywhere Good Leaf.
Proof. intros k a. now rewrite get_leaf. Qed.

Lemma everywhere_put {A} (Good : Z -> A -> Prop) t k a :
  everywhere Good t -> Good k a -> everywhere Good (put t k a).
Proof.
  intros Ht Ha j b. rewrite get_put.
  destruct (0 <=? k), (Z.eqb_spec k j); simpl; auto. congruence.
Qed.

Definition group {A} (t : trie (list A)) (key : nat) : list A :=
  match get t (Z.of_nat key) with Some l => l | None => [] end.

Definition groups {A} (key_of : A -> nat) (l : list A) : trie (list A) :=
  fold_left (fun t a => put t (Z.of_nat (key_of a)) (a :: group t (key_of a))) (rev' l) Leaf.

Lemma group_groups {A} (key_of : A -> nat) l key :
  group (groups key_of l) key = filter (fun a => key_of a =? key)%nat l.
Proof.
  unfold groups, rev'. rewrite <- rev_alt, <- fold_left_rev_right, rev_involutive. revert key.
  induction l as [|a l IH]; intros key; simpl; unfold group at 1; [now rewrite get_leaf|].
  rewrite get_put, (proj2 (Z.leb_le _ _)) by lia. simpl.
  destruct (Z.eqb_spec (Z.of_nat (key_of a)) (Z.of_nat key)), (Nat.eqb_spec (key_of a) key);
    try lia; [subst; now rewrite IH | apply IH].
Qed.

Definition distinct (l : list nat) : bool :=
  let alike := groups (fun k => k) l in
  forallb (fun k => match group alike k with [_] => true | _ => false end) l.

Lemma distinct_spec l : distinct l = true <-> NoDup l.
Proof.
  unfold distinct. rewrite forallb_forall, (NoDup_count_occ' Nat.eq_dec).
  enough (E : forall k, count_occ Nat.eq_dec l k = length (group (groups (fun k => k) l) k)).
  { split; intros H k Hk%H; rewrite E in *; now destruct (group _ k) as [|? []]. }
  intros k. rewrite group_groups. induction l as [|j l IH]; simpl; trivial.
  destruct (Nat.eq_dec j k), (Nat.eqb_spec j k); simpl; congruence.
Qed.
