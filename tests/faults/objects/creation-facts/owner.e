note model: pet
class OWNER
feature
	pet: detachable PET
end
