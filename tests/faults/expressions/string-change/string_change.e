note
	model: n, name

deferred class STRING_CHANGE

feature

	n: INTEGER

	name: STRING

	size_of (t: TUPLE [s: STRING]): INTEGER
		deferred
		ensure
			Result = (t.s.count)
		end

	grow (s: STRING)
		require
			p0: s /= name
		deferred
		ensure
			q0: s ~ old s.twin + "x"
		end

	grow_no_twin (s: STRING)
		deferred
		ensure
			q0: s ~ old s + "x"
		end

	grow_both (s, t: STRING)
		deferred
		ensure
			q0: s.count = old s.count + 1
			q1: t.count = old t.count + 2
		end

	grow_twins (s: STRING)
		require
			p0: s /= name
		deferred
		ensure
			q0: s.count = old s.count + 1
			q1: size_of ([s.twin]) = size_of ([old s.twin]) + 1
		end

	pick_twin (s: STRING; b: BOOLEAN)
		require
			p0: s /= name
		deferred
		ensure
			q0: s.count = old s.count
			q1: s ~ (if b then old s.twin else s.twin end)
		end

	judge_again (s: STRING; f: FUNCTION [STRING, INTEGER])
		require
			p0: s /= name and f.item ([s]) = 0
		deferred
		ensure
			q0: s ~ old s.twin + "x"
			q1: f.item ([s]) = 0 implies n = 1
		end

	grow_seen_as_any (s: STRING; a: ANY)
		require
			p0: a = s and s /= name
		deferred
		ensure
			q0: s ~ old s.twin + "x"
			q1: (a ~ s) implies n = 1
		end

	any_twin (s: STRING; a: ANY)
		require
			p0: a = s and s /= name
		deferred
		ensure
			q0: s ~ old s.twin + "x"
			q1: (a ~ old a.twin) implies n = 1
		end

	grow_name
		deferred
		ensure
			q0: name = old name
			q1: name ~ old (name + "x")
		end

	grow_tested (a: ANY; s: STRING)
		require
			p0: a = s and s /= name
		deferred
		ensure
			q0: s ~ old s.twin + "x"
			q1: attached {STRING} a as t and then n = t.count
		end

	clear_all (l: ARRAYED_LIST [STRING])
		deferred
		ensure
			q0: across l is s all s.is_empty end
		end

	clear_field (t: TUPLE [s: STRING])
		deferred
		ensure
			q0: t.s.is_empty
		end

	clear_first (a: ARRAY [STRING])
		require
			p0: a.lower = 1 and a.count = 1
		deferred
		ensure
			q0: a [1] = old a [1]
			q1: a [1].is_empty
		end

	clear_if_there (s: detachable STRING)
		deferred
		ensure
			q0: attached s as t implies t.is_empty
		end

feature {NONE}

	spare: detachable ANY

end
