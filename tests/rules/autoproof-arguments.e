-- Object arguments are attached, unless the contracts are explicit.
-- arguments: --dialect autoproof

deferred class A

feature

	implicit (a: A): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(a /= Void) implies Result = 0
		end

	explicit (a: A): INTEGER -- expect: incomplete, sound, feasible
		note
			explicit: contracts
		deferred
		ensure
			(a /= Void) implies Result = 0
		end

end
