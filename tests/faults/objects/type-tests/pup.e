class PUP
inherit PET
feature
invariant
	age <= 2
end
