-- Abstractly equal states must agree on both assertions.

note
	model: n

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	by_model -- expect: complete, sound, feasible
		require
			n > 0
		deferred
		ensure
			n = 0
		end

	in_precondition -- expect: complete, unsound, feasible; suggests model: n, spare
		require
			spare > 0
		deferred
		ensure
			n = 0
		end

	in_postcondition -- expect: complete, unsound, feasible
		deferred
		ensure
			n = 0
			spare = 0
		end

feature {NONE}

	spare: INTEGER

end
