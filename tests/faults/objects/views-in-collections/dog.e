deferred class DOG
inherit ANIMAL
invariant
	age >= 0
end
