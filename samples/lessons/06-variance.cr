# Variance: is an Array(Dog) an Array(Pet)?

# Crystal's answer depends on who asks.
class Pet; end
class Dog < Pet; end
class Cat < Pet; end
def count(pets : Array(Pet)); pets.size; end
def add_cat(pets : Array(Pet)); pets << Cat.new; pets.size; end
dogs = [Dog.new]

#? Does the restriction `Array(Pet)` take the dogs?
count(dogs)

#? Does `is_a?` agree?
dogs.is_a?(Array(Pet))

#? Does a variable?
#> pets : Array(Pet) = dogs

# A restriction only chooses the method. The body is typed for the argument's real type.
#? What happens here?
#> add_cat(dogs)

# To get an Array(Pet), say so where the array is made.
#? What does this give?
add_cat([Dog.new] of Pet)
