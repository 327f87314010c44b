-- An argument that is marked `detachable` may be `Void`.
-- arguments: --dialect autoproof

deferred class A

feature

	implicit (a: A): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(a /= Void) implies Result = 0
		end

	marked (a: detachable A): INTEGER -- expect: incomplete, sound, feasible
		deferred
		ensure
			(a /= Void) implies Result = 0
		end

end
