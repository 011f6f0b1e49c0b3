import t from "tap";
import { openSession } from "./session.js";

t.test("a failed entry leaves no trace", async (t) => {
  const { enter, find, overloads, variables, program } = openSession();
  enter("class Pet; def initialize(@name : String); end; def speak; 1; end; end");
  const [speak] = overloads("Pet", "speak");
  const failing = `
    module Tame; end
    class Pet; include Tame; @age : Int32?; @@all = 0; def speak; 2; end; macro tricks; end; end
    class Dog < Pet; end
    class Array(T); def extra; end; end
    LEGS = 4
    class Broken; @x : Int32; end`;
  t.match(enter(failing), "instance variable '@x' of Broken was not initialized");
  const pet = find("Pet").definition;
  t.same([find("Dog"), find("Tame"), find("LEGS"), program.classVariable(pet, "@@all")], [null, null, null, null]);
  t.same([pet.subclasses, pet.includes, program.macroNames(pet), overloads("Array", "extra")], [[], [], [], []]);
  t.equal(overloads("Pet", "speak")[0], speak);
  t.same(variables("Pet"), ["@name : String"]);
});

t.test("an entry reports what it changed", async (t) => {
  const { enter } = openSession();
  enter("class Pet; end; class Dog < Pet; end; class Rock; end");
  const { changes } = enter("class Puppy < Dog; def yap; end; end; AGE = 1");
  t.same([...changes.methodNames], ["yap"]);
  t.same([...changes.constantNames], ["Puppy", "AGE"]);
  t.same([...changes.reshaped].map(({ name }) => name), ["Dog", "Pet"]);
});

t.test("a variable takes the subclasses that come later", async (t) => {
  const { enter, variables } = openSession();
  enter("class Pet; end; class Home; @pet : Pet?; end");
  t.same(variables("Home"), ["@pet : Pet | Nil"]);
  enter("class Dog < Pet; end");
  t.same(variables("Home"), ["@pet : Pet+ | Nil"]);
});

t.test("existing objects limit what a class may become", async (t) => {
  const { enter, variables, program } = openSession();
  enter("class Pet; def initialize; @age = 1; end; end; class Dog < Pet; end");
  enter("class Rock; def initialize; @age = 1; end; end");
  program.hasLiveObjects = ({ name }) => name === "Dog";
  t.equal(enter("class Pet; @legs = 4; end"), "can't add the non-nilable instance variable '@legs' to Pet");
  t.equal(
    enter("class Pet; def blur; @age = 1.5; end; end"),
    "can't change the type of instance variable '@age' of Pet from Int32 to Float64 | Int32",
  );
  enter("class Pet; def adopt(@owner : String); end; end");
  t.same(variables("Dog"), ["@age : Int32", "@owner : String | Nil"]);
  enter("class Rock; def initialize; @age = 1.5; @mass = 2; end; end");
  t.same(variables("Rock"), ["@age : Float64", "@mass : Int32"]);
});

t.test("a later abstract def binds the earlier subclasses", async (t) => {
  const { enter } = openSession();
  enter("abstract class Shape; end; class Dot < Shape; end");
  t.equal(
    enter("abstract class Shape; abstract def area; end"),
    "abstract `def Shape#area()` must be implemented by Dot",
  );
});

t.test("expansions outside methods are recorded with their @type", async (t) => {
  const { enter, program } = openSession();
  enter("class Base; macro inherited; def {{@type.name.downcase}}; end; end; end; class Leaf < Base; end");
  t.same(program.expansions.map(({ text, type }) => [text.trim(), type.definition.name]), [["def leaf; end;", "Leaf"]]);
});
