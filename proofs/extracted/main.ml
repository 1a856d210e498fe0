(* The command. It exits with 0 only if Proved.verify returns Accepted. *)

let usage = "usage: proofs/check INSTANCE ANSWER [--budget K] [--require-minimal] [--require-best]"
let largest_file = 512 * 1024 * 1024
let bad_input format = Printf.ksprintf (fun why -> prerr_endline ("error: " ^ why); exit 2) format
let reject why = print_endline ("rejected: " ^ why); exit 1

(* A pipe does not tell its length beforehand. *)
let contents channel =
  let oversized () = raise (Text.Malformed "larger than 512 MiB") in
  if (try in_channel_length channel with Sys_error _ -> 0) > largest_file then oversized ();
  let buffer = Buffer.create 65536 in
  (try while Buffer.length buffer <= largest_file do Buffer.add_channel buffer channel 65536 done
   with End_of_file -> ());
  if Buffer.length buffer > largest_file then oversized ();
  Buffer.contents buffer

let load what path =
  try Json.parse (contents (if path = "-" then stdin else open_in_bin path))
  with Sys_error why | Text.Malformed why -> bad_input "%s: %s" what (String.escaped why)

let budget_of text =
  match Read_instance.integer (Json.String text) with
  | k when Z.sign k >= 0 -> k
  | _ -> bad_input "--budget: negative"
  | exception Json.Broken why -> bad_input "--budget: %s" why

type options = { budget : Z.t option; require_minimal : bool; require_best : bool }

let verify instance_path answer_path { budget; require_minimal; require_best } =
  let instance, names =
    try Read_instance.read (load "instance" instance_path)
    with Json.Broken why -> bad_input "instance: %s" why
  in
  let refuse flaw = bad_input "instance: %s" (Verdict.flaw flaw) in
  Option.iter refuse (Proved.instance_flaw instance);
  let answer =
    try Read_answer.read names (load "answer" answer_path)
    with Json.Broken why -> reject ("misshapen: " ^ why)
  in
  match Proved.verify instance budget require_minimal require_best answer with
  | Accepted ->
      let budget = Proved.tighter instance.the_budget budget in
      print_endline ("accepted: " ^ Verdict.claims budget answer.the_claim)
  | Rejected (part, fault) -> reject (Verdict.reason names answer.the_claim part fault)
  | BadInstance flaw -> refuse flaw

let rec command paths options = function
  | ("-h" | "--help") :: _ -> print_endline usage
  | "--require-minimal" :: rest -> command paths { options with require_minimal = true } rest
  | "--require-best" :: rest -> command paths { options with require_best = true } rest
  | "--budget" :: k :: rest ->
      let budget = Proved.tighter options.budget (Some (budget_of k)) in
      command paths { options with budget } rest
  | word :: rest when String.starts_with ~prefix:"--budget=" word ->
      let k = String.sub word 9 (String.length word - 9) in
      command paths options ("--budget" :: k :: rest)
  | word :: rest when word = "-" || not (String.starts_with ~prefix:"-" word) ->
      command (paths @ [ word ]) options rest
  | ("--" :: rest | ([] as rest)) -> (
      match paths @ rest with
      | [ instance; answer ] -> verify instance answer options
      | _ -> bad_input "two files are needed\n%s" usage)
  | word :: _ -> bad_input "bad use of the option %S\n%s" word usage

let () =
  (* Every minor collection scans the stack, which is deep on long lists. *)
  Gc.set { (Gc.get ()) with minor_heap_size = 1 lsl 22; space_overhead = 200 };
  let options = { budget = None; require_minimal = false; require_best = false } in
  try command [] options (List.tl (Array.to_list Sys.argv))
  with Stack_overflow | Out_of_memory -> bad_input "out of memory or stack; no verdict"
