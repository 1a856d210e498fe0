(** The whole problem: format 3 of docs/formats.md. Values have any sign, and every amount is an
    exact ratio. Released.v shows that formats 1 and 2 are special cases. *)

From Envy Require Export Spec2.

(** A limit bounds the copies of the items that it [covers], for the agents that it [binds]. *)
Record limit := {
  binds : agent -> bool;
  covers : item -> bool;
  together : bool;                  (* the agents count as one *)
  each : bool;                      (* every item counts alone *)
  minimum : bool;                   (* at least, and not at most *)
  threshold : Z
}.

Definition groups_of (l : limit) (agents : list agent) : list (list agent) :=
  let people := filter (binds l) agents in
  if together l then [people] else map (fun a => [a]) people.

Definition sets_of (l : limit) (items : list item) : list (item -> bool) :=
  if each l then map Nat.eqb (filter (covers l) items) else [covers l].

Definition had (initial : agent -> list item) (group : list agent) (these : item -> bool) : Z :=
  sum (fun a => sum (fun i => if these i then 1 else 0) (initial a)) group.

Definition added (goods : list item) (x : extension) (group : list agent) (these : item -> bool) :=
  sum (fun a => sum (fun r => if these r then x a r else 0) goods) group.

(** Whoever had more than a limit allows keeps it, and gets no more. *)
Definition respects (l : limit) (had added : Z) : Prop :=
  if minimum l then threshold l - had <= added else added <= Z.max 0 (threshold l - had).

Definition if_stated {A} (o : option A) (claim : A -> Prop) : Prop :=
  match o with Some a => claim a | None => True end.

Module Format3.
  Record instance := {
    agent_count : nat;
    good_count : nat;
    item_count : nat;
    value : agent -> item -> Q;
    initial : agent -> list item;
    supply : item -> option Z;
    funded_by : item -> list item;  (* the payments into it *)
    budget : option Z;
    limits : list limit;
    hand_out : item -> bool;
    cost : item -> Q;
    spend : option Q;
    needs : agent -> option Q;
    least_total : option Q;         (* the key total_value *)
    entitlement : agent -> Q;
    fairness : option notion;       (* None: envy does not matter *)
    tolerance : Q
  }.

  Section Problem.
    Variables (R : instance) (x : extension).

    Definition agents : list agent := seq 0 (agent_count R).
    Definition goods : list item := seq 0 (good_count R).
    Definition items : list item := seq 0 (item_count R).

    Definition used (r : item) : Z := sum (fun a => x a r) agents.
    Definition paid (r : item) : Z :=
      sum (fun p => if (p <? good_count R)%nat then used p else 0) (funded_by R r).
    Definition size : Z := sum used goods.
    Definition total_cost : Q := add_up (fun r => cost R r * inject_Z (used r))%Q goods.

    (** Item i is in b's final bundle. *)
    Definition has (b : agent) (i : item) : Prop := In i (initial R b) \/ In i goods /\ 0 < x b i.

    (** What a thinks of b's final bundle. *)
    Definition view (a b : agent) : Q :=
      add_up (value R a) (initial R b) + add_up (fun r => value R a r * inject_Z (x b r))%Q goods.

    Definition total_value : Q := add_up (fun a => view a a) agents.

    (** a does not envy b, once that much value is taken off its own bundle and off b's. *)
    Definition content (a b : agent) (off_own off_other : Q) : Prop :=
      ((view a b - off_other) / entitlement R b
       <= (view a a - off_own + tolerance R) / entitlement R a)%Q.

    (** EF1 and EFX are those of Aziz, Caragiannis, Igarashi and Walsh, "Fair allocation of
        indivisible goods and chores" (2022). *)
    Definition fair (n : notion) (a b : agent) : Prop :=
      let v := value R a in
      match n with
      | EF => content a b 0 0
      | EF1 => content a b 0 0 \/
               (exists i, has b i /\ content a b 0 (v i)) \/
               (exists i, has a i /\ content a b (v i) 0)
      | EFX => (forall i, has b i -> (0 < v i)%Q -> content a b 0 (v i)) /\
               (forall i, has a i -> (v i < 0)%Q -> content a b (v i) 0)
      | EFX0 => (forall i, has b i -> (0 <= v i)%Q -> content a b 0 (v i)) /\
                (forall i, has a i -> (v i < 0)%Q -> content a b (v i) 0)
      end.

    Record valid : Prop := {
      valid_counts : adds_only x;
      valid_supply : forall r, In r goods -> within (supply R r) (used r - paid r);
      valid_funds : forall r, In r goods -> paid r <= used r;
      valid_hand_out : forall r, In r goods -> hand_out R r = true ->
        supply R r = Some (used r - paid r);
      valid_budget : within (budget R) size;
      valid_limits : forall l group these,
        In l (limits R) -> In group (groups_of l agents) -> In these (sets_of l items) ->
        respects l (had (initial R) group these) (added goods x group these);
      valid_spend : if_stated (spend R) (fun most => total_cost <= most)%Q;
      valid_needs : forall a, In a agents -> if_stated (needs R a) (fun n => n <= view a a)%Q;
      valid_total : if_stated (least_total R) (fun least => least <= total_value)%Q;
      valid_fair : forall n a b, fairness R = Some n -> In a agents -> In b agents -> a <> b ->
        fair n a b
    }.
  End Problem.

  Definition infeasible (R : instance) : Prop := forall x, ~ valid R x.

  Definition with_tolerance (R : instance) (t : Q) : instance :=
    {| agent_count := agent_count R; good_count := good_count R; item_count := item_count R;
       value := value R; initial := initial R; supply := supply R; funded_by := funded_by R;
       budget := budget R; limits := limits R; hand_out := hand_out R; cost := cost R;
       spend := spend R; needs := needs R; least_total := least_total R;
       entitlement := entitlement R; fairness := fairness R; tolerance := t |}.
End Format3.
