deferred class AGENTS

feature

	below (x, y: INTEGER): BOOLEAN
		deferred
		end

	forms (other: AGENTS; s: MML_SET [INTEGER])
		require
			partly_open: s.for_all (agent below (?, 3))
			closed_target: s.exists (agent other.below (1, ?))
			all_open: (agent below).item ([1, 2])
			open_target: (agent {AGENTS}.below (1, 2)).item ([other])
			inline: s.for_all (agent (x, y: INTEGER): BOOLEAN require x > 0 do Result := x < y end (?, 9))
		deferred
		end

	given (test: PREDICATE [INTEGER]; action: PROCEDURE [INTEGER])
		require
			test.precondition ([1])
			test (1)
		do
			action.call ([1])
		end

end
