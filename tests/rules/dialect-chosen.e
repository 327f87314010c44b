-- An operation that the chosen dialect lacks is unsupported.
-- arguments: --dialect 2012
-- diagnostic: is_member

deferred class A

feature

	own (s: MML_SET [INTEGER]): BOOLEAN -- expect: complete, sound, feasible
		deferred
		ensure
			Result = s.has (1)
		end

	foreign (s: MML_SET [INTEGER]): BOOLEAN -- expect: unsupported, unsupported, unknown
		deferred
		ensure
			Result = s.is_member (1)
		end

end
