note model: seen, last
deferred class MAKER
feature
	seen: MML_SET [POINT] deferred end
	last: POINT
	member (p: POINT): INTEGER require seen.has (p) deferred ensure seen.has (p.twin) implies Result = 1 end
	absent (p: POINT): INTEGER require seen.has (p); not seen.has (p.twin) deferred ensure Result = 1 end
	created: INTEGER deferred ensure not seen.has (create {POINT}.make (1)) implies Result = 1 end
	chosen (p: POINT; b: BOOLEAN): INTEGER require b deferred ensure (if b then p.twin else p end) /= p implies Result = 1 end
	passed (p: POINT): INTEGER deferred ensure not p.is_me (p.twin) implies Result = 1 end
	in_list (p: POINT; l: ARRAYED_LIST [POINT]): INTEGER require not l.object_comparison deferred ensure not l.has (p.twin) implies Result = 1 end
	snapshot deferred ensure last.x = (old last.twin).x + 1 end
	kept deferred ensure last ~ old last.twin end
	as_any (p: POINT): INTEGER deferred ensure attached {ANY} p.twin as t and then t /= p implies Result = 1 end
	chosen_old (b: BOOLEAN) deferred ensure last.x = (if b then old last.twin else old last.twin end).x + 1 end
end
