(* A strict reader of RFC 8259. Numbers stay text, so nothing is rounded. *)

type t =
  | Object of (string * t) list
  | Array of t list
  | String of string
  | Number of string
  | Boolean of bool

(* The file is JSON, but breaks a rule of docs/formats.md. *)
exception Broken of string

let deepest = 16

(* Stands for an unpaired surrogate in a string. UTF-8 has no such byte. *)
let unpaired = '\xff'

(* Where the number that starts at i ends, if one does start there. *)
let number_end text i =
  let has chars i = i < String.length text && String.contains chars text.[i] in
  let skip chars i = if has chars i then i + 1 else i in
  let rec past_digits i = if has "0123456789" i then past_digits (i + 1) else i in
  let digits i = match past_digits i with j when j > i -> Some j | _ -> None in
  let ( let* ) = Option.bind in
  let i = skip "-" i in
  let* i = if has "0" i then Some (i + 1) else digits i in
  let* i = if has "." i then digits (i + 1) else Some i in
  if has "eE" i then digits (skip "+-" (i + 1)) else Some i

let parse raw =
  let text = Text.decode raw in
  let at = ref 0 in
  let here what =
    let line = String.fold_left (fun n c -> if c = '\n' then n + 1 else n) 1 in
    Printf.sprintf "line %d: %s" (line (String.sub text 0 !at)) what
  in
  let malformed what = raise (Text.Malformed (here what)) in
  (* A broken rule counts only once the whole file has proved to be JSON. *)
  let flaw = ref None in
  let note what = if !flaw = None then flaw := Some (here what) in
  let peek () = if !at < String.length text then text.[!at] else malformed "the text ends early" in
  let next () = let c = peek () in incr at; c in
  let word w =
    let n = String.length w in
    !at + n <= String.length text && String.sub text !at n = w && (at := !at + n; true)
  in
  let blanks () =
    while !at < String.length text && String.contains " \t\n\r" text.[!at] do incr at done
  in
  let sign c = blanks (); peek () = c && (incr at; true) in
  let expect c = if not (sign c) then malformed (Printf.sprintf "%C is missing" c) in
  let hex () =
    let digit code _ =
      match String.index_opt "0123456789abcdef" (Char.lowercase_ascii (next ())) with
      | Some d -> (16 * code) + d
      | None -> malformed "a bad escape"
    in
    List.fold_left digit 0 [ 1; 2; 3; 4 ]
  in
  let escape buffer =
    match next () with
    | 'u' ->
        let first = hex () in
        let second = if Text.is_high first && word "\\u" then hex () else 0 in
        let code = if Text.is_low second then Text.join first second else first in
        if Uchar.is_valid code then Text.add buffer code else Buffer.add_char buffer unpaired
    | c -> (
        match String.index_opt "\"\\/bfnrt" c with
        | Some i -> Buffer.add_char buffer "\"\\/\b\012\n\r\t".[i]
        | None -> malformed "a bad escape")
  in
  let string () =
    expect '"';
    let buffer = Buffer.create 16 in
    let rec more () =
      match next () with
      | '"' -> Buffer.contents buffer
      | '\\' -> escape buffer; more ()
      | c when c < ' ' -> malformed "a control character in a string"
      | c -> Buffer.add_char buffer c; more ()
    in
    more ()
  in
  let sequence depth closer element =
    if depth > deepest then malformed "nested too deeply";
    let rec more earlier =
      let all = element () :: earlier in
      if sign ',' then more all else (expect closer; List.rev all)
    in
    if sign closer then [] else more []
  in
  let rec value depth =
    if sign '[' then Array (sequence depth ']' (fun () -> value (depth + 1)))
    else if sign '{' then (
      let seen = Hashtbl.create 1 in
      Object
        (sequence depth '}' (fun () ->
             let key = string () in
             if Hashtbl.mem seen key then note (Printf.sprintf "the key %S occurs twice" key);
             Hashtbl.replace seen key ();
             expect ':';
             (key, value (depth + 1)))))
    else if peek () = '"' then String (string ())
    else
      match number_end text !at with
      | Some stop ->
          let start = !at in
          at := stop;
          Number (String.sub text start (stop - start))
      | None when word "true" -> Boolean true
      | None when word "false" -> Boolean false
      | None when word "null" ->
          note "null";
          Array []
      | None -> malformed "not a JSON value"
  in
  let document = value 1 in
  blanks ();
  if !at < String.length text then malformed "text after the end";
  match !flaw with Some what -> raise (Broken what) | None -> document
